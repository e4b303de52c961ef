//! Turns a file's description into edits. docs/transforms.md shows the code that results.

use std::collections::{BTreeMap, BTreeSet};
use std::ptr;

use rustc_hash::FxHashSet;
use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::{Expr, Ident, Stmt};

use crate::calls::LoopStatement;
use crate::hooks::{indirect_callee_of, names_asked_by};
use crate::model::*;
use crate::nodes::copy_of_path;
use crate::patterns::has_default;
use crate::position::Code;
use crate::prelude::free_name;
use crate::rewrite::{self, Edit, Edits};
use crate::signature::{Types, signature_of};
use crate::syntax::*;
use crate::title::title_of;

#[derive(Default)]
pub struct Plan {
    pub edits: Edits<Expr>,
    pub statement_edits: Edits<Stmt>,
    /// The variable that a module imports `forFile` as.
    pub for_file: Ident,
    /// The runtime's functions that the edits call, with the variables that hold them.
    pub helpers: BTreeMap<&'static str, Ident>,
    /// The names that bare hooks take, or `*` if the file marks a function or may call `extend`.
    pub asks: Option<String>,
}

pub struct Misuse {
    pub span: Span,
    pub message: String,
}

/// None if there is nothing to record.
pub fn plan_edits<'a>(
    file: &Description<'a>,
    taken: &FxHashSet<&str>,
    bare_hooks: bool,
) -> Result<Option<Plan>, Misuse> {
    let Description { tables, hooks, listed_hooks, marked, loops, declared, imports_package } = file;
    let passes_on = bare_hooks && hooks.iter().any(|hook| hook.is_passed_on);
    if !passes_on && !file.has_rows() && marked.is_empty() {
        return Ok(None);
    }
    let may_have_bare_hooks = bare_hooks && file.has_rows();
    let (code, plan, part_edits, captured, asks) = Default::default();
    let mut planner =
        Planner { code, taken, bare_hooks, may_have_bare_hooks, plan, part_edits, captured, asks };
    planner.plan.for_file = planner.local("_forFile");
    planner.plan.edits.0.reserve(3 * (tables.len() + hooks.len()));
    // The inner loop first, for when it is the outer one's whole body.
    loops.iter().rev().for_each(|found| match &found.form {
        LoopForm::Statement(statement) => planner.plan_statement_loop(found, statement),
        LoopForm::Callback(callback) => planner.plan_callback_loop(found, callback),
    });
    declared.iter().for_each(|call| planner.plan_declared(call));
    marked.iter().try_for_each(|item| planner.plan_marked(item))?;
    tables.iter().for_each(|table| planner.plan_table(table));
    hooks.iter().for_each(|hook| planner.plan_hook(hook));
    listed_hooks.iter().filter(|_| may_have_bare_hooks).for_each(|hook| planner.plan_listed_hook(hook));

    let Planner { mut plan, part_edits, asks, .. } = planner;
    part_edits.into_iter().for_each(|(node, edit)| plan.edits.add(node, edit));
    let asks_for_any = *imports_package || marked.iter().any(|item| item.marker == Marker::WithArgs);
    plan.asks = Some(if asks_for_any { "*".into() } else { Vec::from_iter(asks).join(" ") })
        .filter(|asks| !asks.is_empty());
    Ok(Some(plan))
}

fn is_wrapped(callback: &Callback) -> bool {
    !ptr::eq(callback.inner, callback.argument)
}

/// `make(log)` may call `log`, or may return a marked function of its own, so the runtime has to see both.
fn is_wrapped_by_name(callback: &Callback) -> bool {
    is_wrapped(callback) && !callback.is_marked && inline_function(callback.inner).is_none()
}

struct Planner<'a> {
    code: Code,
    taken: &'a FxHashSet<&'a str>,
    bare_hooks: bool,
    may_have_bare_hooks: bool,
    plan: Plan,
    /// What a node gets as a part of a call or a loop. It goes around what the node gets for itself.
    part_edits: Vec<(Address, Edit<Expr>)>,
    captured: FxHashSet<Address>,
    asks: BTreeSet<&'a str>,
}

impl<'a> Planner<'a> {
    fn plan_table(&mut self, Table { call, callee, origins, callbacks }: &Table) {
        let is_direct = origins.first().is_some_and(|origin| ptr::eq(origin.call, unwrap(callee)));
        origins.iter().for_each(|origin| self.plan_capture(origin, is_direct));
        if let Some(callee) = copy_of_path(callee) {
            let helper = self.helper("reuse");
            self.add(call.node, rewrite::reuse(helper, callee));
        } else if !is_direct {
            self.wrap_part(callee, "reuse", None);
        }

        let read = callbacks.iter().find(|callback| callback.function.is_some());
        let function = read.filter(|read| !read.is_marked).and_then(|read| read.function);
        let signature = function.map(|function| self.signature_of(function, Types::Omitted));
        // The runtime needs to know of patterns early: a `describe` runs its callback before the site is told.
        let patterns = signature.as_deref().filter(|signature| signature.contains(['{', '[']));
        match read {
            Some(callback) => self.wrap_inner(callback, "callback", patterns),
            None => callbacks.iter().for_each(|callback| self.wrap_part(callback.argument, "callback", None)),
        }
        let (title, is_computed) = match call.first_argument().map(unwrap) {
            // Reading a variable again runs no code.
            Some(Expr::Ident(name)) => (Some(name.clone().into()), None),
            title => title.map(|title| title_of(title, &self.code)).unzip(),
        };
        let flags = [("computed", is_computed == Some(true)), ("wrapped", read.is_some_and(is_wrapped))];
        let site = self.site_of(call.span, &flags, signature);
        self.wrap(call.node, "table", [site.into()].into_iter().chain(title));
    }

    fn plan_capture(&mut self, &Origin { call, is_for, rows }: &Origin, is_direct: bool) {
        if !self.captured.insert(address_of(call)) {
            return;
        }
        if let Some(rows) = rows {
            self.wrap_part(rows, if is_for { "for" } else { "each" }, None);
        } else {
            let helper = self.helper(if is_for { "forTemplate" } else { "eachTemplate" });
            self.add(call, rewrite::spread(helper));
        }
        if !is_direct {
            self.wrap(call, "store", None);
        }
    }

    fn plan_marked(&mut self, Marked { call, marker, function }: &Marked) -> Result<(), Misuse> {
        let Some((argument, function)) = call.first_argument().zip(*function) else {
            let message = "each-hooks: withArgs takes one function, written inline or declared in this file, because \
                           its parameter names are read from the source. Call withArgs where the function is written.";
            return Err(Misuse { span: call.span, message: message.into() });
        };
        let site = self.site_of(call.span, &[], Some(self.signature_of(function, Types::Written)));
        self.wrap_part(argument, if *marker == Marker::WithArgs { "marked" } else { "values" }, Some(&site));
        Ok(())
    }

    fn plan_hook(&mut self, hook: &Hook<'a>) {
        let Hook { call, callback, unread, .. } = hook;
        let site = self.site_of_bare_hook(hook);
        // Without a function to read, the hook may be marked: only the runtime can tell.
        let inner = unwrap(callback.inner);
        let wraps_unknown_name = callback.function.or(*unread).is_none()
            && is_wrapped(callback)
            && (inner.is_ident() || is_member(inner));
        if site.is_some() || callback.is_marked || wraps_unknown_name {
            self.wrap_inner(callback, "hookFn", site.as_deref());
        } else if callback.function.is_none()
            && (self.may_have_bare_hooks || (hook.is_passed_on && self.bare_hooks))
        {
            let signature = unread.map(|function| self.signature_of(function, Types::Omitted));
            let site = self.site_of(call.span, &[("unread", true), ("called", hook.is_called)], signature);
            self.wrap_part(callback.argument, "hookFn", Some(&site));
        } else if callback.function.is_none() || is_wrapped_by_name(callback) {
            self.wrap_part(callback.argument, "hookFn", None);
        } else {
            return;
        }
        if indirect_callee_of(*call).is_none() {
            self.plan_callee(call, site.is_some() && hook.is_in_doubt);
        }
        self.wrap(call.node, "hook", None);
    }

    /// Shows the runtime the object of a hook's method, and the callee itself where that may be someone else's.
    fn plan_callee(&mut self, call: &CallNode, is_in_doubt: bool) {
        let can_wrap = |callee: &&Expr| !is_member(unwrap(callee)) && !is_chain_link(unwrap(callee));
        if let Some(receiver) = call.receiver() {
            self.wrap_part(receiver, "receiver", call.written_name().filter(|_| is_in_doubt));
        } else if let Some(callee) = call.callee.filter(|callee| is_in_doubt && can_wrap(callee)) {
            self.wrap_part(callee, "receiver", None);
        }
    }

    fn plan_listed_hook(&mut self, ListedHook { call, list }: &ListedHook) {
        self.wrap_part(list, "hookList", Some(&self.site_of(call.span, &[("unread", true)], None)));
        self.wrap(call.node, "hook", None);
    }

    fn site_of_bare_hook(&mut self, hook @ &Hook { call, name, callback, .. }: &Hook<'a>) -> Option<String> {
        let function = callback.function.filter(|_| self.may_have_bare_hooks && !callback.is_marked)?;
        let parameters = parameters_of(function);
        let runners = usize::from(name.is_some_and(|name| name.starts_with("around")));
        self.asks.extend(names_asked_by(parameters.get(runners..).filter(|own| !own.is_empty())?));
        let (wrapped, called, named) = (is_wrapped(&callback), hook.is_called, hook.is_named);
        let flags = [("wrapped", wrapped), ("called", called), ("helper", name.is_none()), ("named", named)];
        Some(self.site_of(call.span, &flags, Some(self.signature_of(function, Types::Written))))
    }

    fn plan_statement_loop(&mut self, found: &Loop, statement: &LoopStatement) {
        let LoopStatement { node, labelled, body, .. } = *statement;
        let local = self.local("_loop");
        let signature = match node {
            Stmt::For(_) => {
                format!("({})", Vec::from_iter(found.names.iter().map(|name| &*name.sym)).join(", "))
            }
            _ => signature_of(&found.patterns, &self.code, Types::Omitted),
        };
        let site = self.site_of(
            node.span(),
            &[("counted", node.is_for_stmt()), ("tests", found.shows_tests)],
            Some(signature),
        );
        if let Stmt::ForOf(statement) = node
            && !statement.is_await
            && found.patterns.iter().any(|pattern| pattern.is_object())
        {
            self.part_edits.push((address_of(&*statement.right), rewrite::over(local.clone())));
        }
        let next = rewrite::next(local.clone(), copies_of(&found.names), body.span());
        let whole = rewrite::start_loop(local, self.helper("startLoop"), site);
        self.plan.statement_edits.add(address_of(body), next);
        self.plan.statement_edits.add(address_of(labelled), whole);
    }

    fn plan_callback_loop(&mut self, found: &Loop, form: &CallbackLoop) {
        let CallbackLoop { call, callback, function, receiver, awaits } = form;
        // A default's value exists only inside the function, and after an `await` another item may be the current one.
        if let Some(awaits) = inline_function(callback).and(awaits.as_ref())
            && (!awaits.is_empty() || found.patterns.iter().any(|pattern| has_default(pattern)))
        {
            let (local, helper) = (self.local("_item"), self.helper("bind"));
            awaits.iter().for_each(|node| self.add(node, rewrite::pause(local.clone())));
            self.add(unwrap(callback), rewrite::bind(local, helper, copies_of(&found.names)));
        }
        receiver.inspect(|receiver| self.wrap_part(receiver, "receiver", None));
        let signature = function.map(|function| self.signature_of(function, Types::Omitted));
        let site = self.site_of(
            call.span,
            &[("tests", found.shows_tests), ("builtin", receiver.is_some())],
            signature,
        );
        self.wrap_part(callback, "eachItem", Some(&site));
    }

    fn plan_declared(&mut self, call: &CallNode) {
        let (title, is_computed) = title_of(&call.args[0].expr, &self.code);
        let site = self.site_of(call.span, &[("computed", is_computed)], None);
        self.wrap(call.node, "declared", [site.into(), title]);
    }

    fn wrap_inner(&mut self, callback: &Callback, method: &'static str, site: Option<&str>) {
        self.wrap_part(callback.inner, method, site);
        if is_wrapped_by_name(callback) {
            self.wrap_part(callback.argument, "outer", None);
        }
    }

    fn wrap(&mut self, node: &Expr, method: &'static str, extra: impl IntoIterator<Item = Expr>) {
        let helper = self.helper(method);
        self.add(node, rewrite::wrap(helper, extra));
    }

    fn wrap_part(&mut self, node: &Expr, method: &'static str, site: Option<&str>) {
        let edit = rewrite::wrap(self.helper(method), site.map(Expr::from));
        self.part_edits.push((address_of(node), edit));
    }

    fn add(&mut self, node: &Expr, edit: Edit<Expr>) {
        self.plan.edits.add(address_of(node), edit);
    }

    /// All share one context, because each new one takes two slow calls to the host.
    fn helper(&mut self, method: &'static str) -> Ident {
        let new =
            || Ident::new(free_name(&["_", method].concat(), self.taken), DUMMY_SP, self.plan.for_file.ctxt);
        self.plan.helpers.entry(method).or_insert_with(new).clone()
    }

    /// Nested ones have one name, and their contexts keep them apart when SWC compiles `const` to `var`.
    fn local(&self, base: &str) -> Ident {
        Ident::new_private(free_name(base, self.taken), DUMMY_SP)
    }

    fn signature_of(&self, function: FunctionNode, types: Types) -> String {
        signature_of(&parameters_of(function), &self.code, types)
    }

    fn site_of(&self, span: Span, flags: &[(&str, bool)], signature: Option<String>) -> String {
        let words =
            flags.iter().filter(|(_, is_set)| *is_set).map(|(flag, _)| *flag).chain(signature.as_deref());
        words.fold(self.code.position_of(span.lo), |site, word| site + " " + word)
    }
}

fn copies_of(names: &[&Ident]) -> Vec<Ident> {
    names.iter().map(|name| (*name).clone().without_loc()).collect()
}
