//! Turns a file's description into edits. docs/transforms.md shows the code that results.

use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_common::{Span, Spanned};
use swc_ecma_ast::{Expr, Ident, Pat, Stmt};

use crate::hooks::indirect_callee_of;
use crate::model::{Callback, Description, Handed, Hook, ListedHook, Loop, LoopForm, Marked, Origin, Table};
use crate::patterns::has_default;
use crate::position::Code;
use crate::prelude::{Helpers, Names};
use crate::signature::{Types, add_signature};
use crate::syntax::{Address, CallNode, address_of, as_member, inline_function, is_chain_link};
use crate::syntax::{parameters_of, string_literal, unwrap};
use crate::title::{copy_of_path, recorded_title, title_text};

pub enum Edit {
    /// `helper(node, ...extra)`
    Wrap { helper: Ident, extra: Vec<Expr> },
    /// The template or the arguments pass through the runtime: ``it.each(...helper`a`)``.
    Spread { helper: Ident },
    /// `(helper(callee), node)`, which keeps the callee, and so the test's location.
    Reuse { helper: Ident, callee: Box<Expr> },
    /// `local.over(node)`
    Over { local: Ident },
    /// The function's body starts with `const local = helper({ ...names });`.
    Bind { local: Ident, helper: Ident, names: Vec<Ident> },
    /// `local.resume(await local.pause(argument))`
    Await { local: Ident },
}

pub enum StatementEdit {
    /// `{ const local = helper(site); try { node } finally { local.end(); } }`
    Loop { local: Ident, helper: Ident, site: String },
    /// `{ local.next({ ...names }); node }`
    Next { local: Ident, names: Vec<Ident> },
}

/// A node's edits apply from the inside out.
#[derive(Default)]
pub struct Plan {
    pub edits: FxHashMap<Address, Vec<Edit>>,
    pub statement_edits: FxHashMap<Address, Vec<StatementEdit>>,
    pub helpers: Helpers,
    /// Whether any hook or `withArgs` call has a site, or the file may call `extend`.
    pub has_hooks: bool,
}

impl Plan {
    fn add(&mut self, node: Address, edit: Edit) {
        // Few nodes get a second edit, and a `Vec` would start with room for four.
        self.edits.entry(node).or_insert_with(|| Vec::with_capacity(1)).push(edit);
    }
}

pub struct Source<'a> {
    pub code: &'a Code,
    pub names: &'a Names<'a>,
    pub bare_hooks: bool,
}

pub struct Misuse {
    pub span: Span,
    pub message: String,
}

/// None if there is nothing to record.
pub fn plan_edits(description: &Description, source: Source) -> Result<Option<Plan>, Misuse> {
    let Description { tables, hooks, listed_hooks, handed, marked, loops, declared, imports_package } =
        description;
    let has_rows = !tables.is_empty() || !loops.is_empty();
    if !has_rows && marked.is_empty() {
        return Ok(None);
    }
    let source = Source { bare_hooks: source.bare_hooks && has_rows, ..source };
    let usual_count = 3 * (tables.len() + hooks.len());
    let mut planner = Planner {
        source,
        plan: Plan { has_hooks: *imports_package, ..Plan::default() },
        part_edits: Vec::with_capacity(usual_count),
        captured: FxHashSet::default(),
    };
    planner.plan.edits.reserve(usual_count);
    // The inner loop first, for when it is the outer one's whole body.
    loops.iter().rev().for_each(|found| planner.plan_loop(found));
    declared.iter().for_each(|call| planner.plan_declared(call));
    marked.iter().try_for_each(|item| planner.plan_marked(item))?;
    tables.iter().for_each(|table| planner.plan_table(table));
    hooks.iter().for_each(|hook| planner.plan_hook(hook));
    if planner.source.bare_hooks {
        listed_hooks.iter().for_each(|hook| planner.plan_listed_hook(hook));
        handed.iter().for_each(|item| planner.plan_handed(item));
    }
    for (node, edit) in planner.part_edits {
        planner.plan.add(node, edit);
    }
    Ok(Some(planner.plan))
}

fn is_wrapped(callback: &Callback) -> bool {
    !ptr::eq(callback.inner, callback.argument)
}

/// `make(log)` may call `log`, or may return a marked function of its own, so the runtime has to see both.
fn is_wrapped_by_name(callback: &Callback) -> bool {
    is_wrapped(callback) && !callback.is_marked && inline_function(callback.inner).is_none()
}

fn flag(is_set: bool, text: &str) -> &str {
    if is_set { text } else { "" }
}

struct Planner<'a> {
    source: Source<'a>,
    plan: Plan,
    /// What a node gets as a part of a call or a loop. It goes around what the node gets for itself.
    part_edits: Vec<(Address, Edit)>,
    captured: FxHashSet<Address>,
}

impl Planner<'_> {
    fn plan_table(&mut self, Table { call, callee, origins, callbacks }: &Table) {
        let is_direct = origins.first().is_some_and(|origin| ptr::eq(origin.call, unwrap(callee)));
        origins.iter().for_each(|origin| self.plan_capture(origin, is_direct));
        if let Some(callee) = copy_of_path(callee) {
            let helper = self.helper("reuse");
            self.add(call.node, Edit::Reuse { helper, callee });
        } else if !is_direct {
            self.wrap_part(callee, "reuse", None);
        }

        let mut site = self.position_of(call.span);
        for callback in callbacks {
            let Some(function) = callback.function else {
                self.wrap_part(callback.argument, "callback", None);
                continue;
            };
            site += flag(is_wrapped(callback), " wrapped");
            let signature = if callback.is_marked {
                ""
            } else {
                let start = site.len() + 1;
                site = self.with_signature(site, &parameters_of(function), Types::Omitted);
                &site[start..]
            };
            // The runtime needs to know of patterns early: a `describe` runs its callback before the site is told.
            self.wrap_inner(callback, "callback", signature.contains(['{', '[']).then_some(signature));
        }
        let title = call.first_argument().map(|title| recorded_title(title, self.source.code));
        self.wrap(call.node, "table", [string_literal(site)].into_iter().chain(title).collect());
    }

    fn plan_capture(&mut self, &Origin { call, is_for, rows }: &Origin, is_direct: bool) {
        if !self.captured.insert(address_of(call)) {
            return;
        }
        if let Some(rows) = rows {
            self.wrap_part(rows, if is_for { "for" } else { "each" }, None);
        } else {
            let helper = self.helper(if is_for { "forTemplate" } else { "eachTemplate" });
            self.add(call, Edit::Spread { helper });
        }
        if !is_direct {
            self.wrap(call, "store", Vec::new());
        }
    }

    fn plan_marked(&mut self, Marked { call, function }: &Marked) -> Result<(), Misuse> {
        let Some((argument, function)) = call.first_argument().zip(*function) else {
            let message = "each-hooks: withArgs takes one function, written inline or declared in this file, because \
                           its parameter names are read from the source. Call withArgs where the function is written.";
            return Err(Misuse { span: call.span, message: message.into() });
        };
        self.plan.has_hooks = true;
        let site = self.with_signature(self.position_of(call.span), &parameters_of(function), Types::Written);
        self.wrap_part(argument, "marked", Some(&site));
        Ok(())
    }

    fn plan_hook(&mut self, hook: &Hook) {
        let Hook { call, callback, unread_function, .. } = hook;
        let site = self.site_of_bare_hook(hook);
        self.plan.has_hooks |= site.is_some();
        // Without a function to read, the hook may be marked: only the runtime can tell.
        let inner = unwrap(callback.inner);
        let wraps_unknown_name = callback.function.or(*unread_function).is_none()
            && is_wrapped(callback)
            && (inner.is_ident() || inner.is_super_prop() || as_member(inner).is_some());
        if site.is_some() || callback.is_marked || wraps_unknown_name {
            self.wrap_inner(callback, "hookFn", site.as_deref());
        } else if callback.function.is_none() && self.source.bare_hooks {
            self.wrap_part(callback.argument, "hookFn", Some(&self.site_of_unread_hook(hook)));
        } else if callback.function.is_none() || is_wrapped_by_name(callback) {
            self.wrap_part(callback.argument, "hookFn", None);
        } else {
            return;
        }

        if let Some(member) = call.unwrapped_callee().and_then(as_member)
            && indirect_callee_of(*call).is_none()
            && !is_chain_link(&member.obj)
        {
            self.wrap_part(&member.obj, "receiver", None);
        }
        self.wrap(call.node, "hook", Vec::new());
    }

    fn plan_listed_hook(&mut self, ListedHook { call, list }: &ListedHook) {
        self.wrap_part(list, "hookList", Some(&(self.position_of(call.span) + " unread")));
        self.wrap(call.node, "hook", Vec::new());
    }

    fn plan_handed(&mut self, Handed { call, argument, keys, function, at, is_shared, is_called }: &Handed) {
        let flags = [" unread", flag(*is_shared, " shared"), flag(*is_called, " called")].concat();
        let site =
            self.with_signature(self.position_of(*at) + &flags, &parameters_of(*function), Types::Omitted);
        let extra = [site.as_str()].into_iter().chain(keys.iter().copied()).map(string_literal).collect();
        let edit = Edit::Wrap { helper: self.helper("handed"), extra };
        self.part_edits.push((address_of(*argument), edit));
        if *is_shared {
            self.wrap(call.node, "hook", Vec::new());
        }
    }

    fn site_of_unread_hook(&self, Hook { call, unread_function, is_called, .. }: &Hook) -> String {
        let site = self.position_of(call.span) + " unread" + flag(*is_called, " called");
        match *unread_function {
            Some(function) => self.with_signature(site, &parameters_of(function), Types::Omitted),
            None => site,
        }
    }

    fn site_of_bare_hook(&self, Hook { call, name, callback, is_called, .. }: &Hook) -> Option<String> {
        let parameters =
            parameters_of(callback.function.filter(|_| self.source.bare_hooks && !callback.is_marked)?);
        let runners_parameters = usize::from(name.is_some_and(|name| name.starts_with("around")));
        (parameters.len() > runners_parameters).then(|| {
            let (wrapped, called) = (flag(is_wrapped(callback), " wrapped"), flag(*is_called, " called"));
            self.with_signature(self.position_of(call.span) + wrapped + called, &parameters, Types::Written)
        })
    }

    fn plan_loop(&mut self, found: &Loop) {
        match &found.form {
            LoopForm::Statement { node, labelled, body } => {
                self.plan_statement_loop(found, node, labelled, body)
            }
            LoopForm::Callback { call, callback, awaits } => {
                self.plan_callback_loop(found, call, callback, awaits)
            }
        }
    }

    fn plan_statement_loop(&mut self, found: &Loop, node: &Stmt, labelled: &Stmt, body: &Stmt) {
        let local = self.source.names.local("_loop");
        let position = self.position_of(node.span());
        let site = if node.is_for_stmt() {
            let names: Vec<&str> = found.names.iter().map(|name| &*name.sym).collect();
            position + " counted (" + &names.join(", ") + ")"
        } else {
            self.with_signature(position, &found.patterns, Types::Omitted)
        };
        if let Stmt::ForOf(statement) = node
            && !statement.is_await
            && found.patterns.iter().any(|pattern| pattern.is_object())
        {
            self.part_edits.push((address_of(&*statement.right), Edit::Over { local: local.clone() }));
        }
        let next = StatementEdit::Next { local: local.clone(), names: copies_of(&found.names) };
        let whole = StatementEdit::Loop { local, helper: self.helper("startLoop"), site };
        for (statement, edit) in [(body, next), (labelled, whole)] {
            self.plan.statement_edits.entry(address_of(statement)).or_default().push(edit);
        }
    }

    fn plan_callback_loop(&mut self, found: &Loop, call: &CallNode, callback: &Expr, awaits: &[&Expr]) {
        // A default's value exists only inside the function, and after an `await` another item may be the current one.
        let needs_binding = !awaits.is_empty() || found.patterns.iter().any(|pattern| has_default(pattern));
        if needs_binding && inline_function(callback).is_some() {
            let (local, helper) = (self.source.names.local("_item"), self.helper("bind"));
            awaits.iter().for_each(|node| self.add(node, Edit::Await { local: local.clone() }));
            self.add(unwrap(callback), Edit::Bind { local, helper, names: copies_of(&found.names) });
        }
        let site = self.with_signature(self.position_of(call.span), &found.patterns, Types::Omitted);
        self.wrap_part(callback, "eachItem", Some(&site));
    }

    fn plan_declared(&mut self, call: &CallNode) {
        let title = call.first_argument().map(|title| title_text(title, self.source.code));
        let extra = [string_literal(self.position_of(call.span))].into_iter().chain(title).collect();
        self.wrap(call.node, "declared", extra);
    }

    fn wrap_inner(&mut self, callback: &Callback, method: &'static str, site: Option<&str>) {
        self.wrap_part(callback.inner, method, site);
        if is_wrapped_by_name(callback) {
            self.wrap_part(callback.argument, "outer", None);
        }
    }

    fn wrap(&mut self, node: &Expr, method: &'static str, extra: Vec<Expr>) {
        let helper = self.helper(method);
        self.add(node, Edit::Wrap { helper, extra });
    }

    fn wrap_part(&mut self, node: &Expr, method: &'static str, site: Option<&str>) {
        let edit =
            Edit::Wrap { helper: self.helper(method), extra: site.into_iter().map(string_literal).collect() };
        self.part_edits.push((address_of(node), edit));
    }

    fn add(&mut self, node: &Expr, edit: Edit) {
        self.plan.add(address_of(node), edit);
    }

    fn helper(&mut self, method: &'static str) -> Ident {
        self.plan.helpers.variable_for(method, self.source.names)
    }

    fn with_signature(&self, mut site: String, parameters: &[&Pat], types: Types) -> String {
        site.push(' ');
        add_signature(&mut site, parameters, self.source.code, types);
        site
    }

    fn position_of(&self, span: Span) -> String {
        self.source.code.position_of(span.lo)
    }
}

fn copies_of(names: &[&Ident]) -> Vec<Ident> {
    names.iter().map(|name| Ident::new(name.sym.clone(), Span::default(), name.ctxt)).collect()
}
