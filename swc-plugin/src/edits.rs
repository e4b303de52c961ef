//! Decides what to record about a file. docs/internals.md describes the calls that result.

use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::common::Span;
use swc_core::ecma::ast::{Expr, Ident, Lit, Pat, Program};

use crate::aliases::Aliases;
use crate::bindings::Bindings;
use crate::calls::{Call, calls_in};
use crate::meaning::{Meaning, Method, Origin};
use crate::position::Code;
use crate::signature::signature_of;
use crate::syntax::{FunctionNode, callee_of, parameters_of, string_literal, unspread, unwrap};
use crate::title::recorded_title;

pub enum Edit {
    /// `node` becomes `_method(node, ...extra)`.
    Wrap { method: &'static str, extra: Vec<Expr> },
    /// The template or the arguments of `node` pass through the runtime: ``it.each(..._method`a`)``.
    Spread { method: &'static str },
    /// `node` becomes `(_reuse(name), node)`, which keeps the callee, and so the test's location.
    Reuse { name: Ident },
}

impl Edit {
    /// The runtime's function that it calls.
    pub fn method(&self) -> &'static str {
        match self {
            Self::Wrap { method, .. } | Self::Spread { method } => method,
            Self::Reuse { .. } => "reuse",
        }
    }
}

/// A node's edits apply from the inside out. Nodes go by their addresses, because made-up ones share a span.
pub type Edits = FxHashMap<*const Expr, Vec<Edit>>;

pub struct Source<'a> {
    pub program: &'a Program,
    pub bindings: &'a Bindings<'a>,
    pub code: &'a Code,
    pub bare_hooks: bool,
}

pub struct Misuse {
    pub span: Span,
    pub message: String,
}

pub fn plan_edits(source: Source) -> Result<Edits, Misuse> {
    let aliases = Aliases::new(source.bindings);
    Planner { source, aliases, edits: Edits::default(), captured: FxHashSet::default(), has_table: false }
        .plan()
}

struct Planner<'a> {
    source: Source<'a>,
    aliases: Aliases<'a>,
    edits: Edits,
    captured: FxHashSet<*const Expr>,
    has_table: bool,
}

struct Hook<'a> {
    call: Call<'a>,
    kind: String,
    callback: &'a Expr,
    function: Option<FunctionNode<'a>>,
}

impl<'a> Planner<'a> {
    fn plan(mut self) -> Result<Edits, Misuse> {
        let mut hooks = Vec::new();
        for call in calls_in(self.source.program) {
            let Some(callee) = callee_of(call.parts) else { continue };
            match self.aliases.meaning_of(callee) {
                Some(Meaning::Table(origins)) => self.plan_table(call, callee, &origins),
                Some(Meaning::WithArgs) => self.plan_marked(call)?,
                Some(Meaning::Hook(kind)) => {
                    let Some(callback) = call.parts.args.first().and_then(unspread) else { continue };
                    hooks.push(Hook { call, kind, callback, function: self.function_of(callback) });
                }
                _ => {}
            }
        }
        if !self.edits.is_empty() {
            hooks.into_iter().for_each(|hook| self.plan_hook(hook));
        }
        Ok(self.edits)
    }

    fn plan_table(&mut self, call: Call<'a>, callee: &'a Expr, origins: &[Origin<'a>]) {
        self.has_table = true;
        let direct = origins.first().filter(|origin| ptr::eq(origin.call, unwrap(callee)));
        for origin in origins {
            self.plan_capture(origin, direct.is_some());
        }
        if let Expr::Ident(name) = unwrap(callee) {
            self.add(call.node, Edit::Reuse { name: name.clone() });
        } else if direct.is_none() {
            self.wrap(callee, "reuse", Vec::new());
        }

        let mut arguments = call.parts.args.iter().map_while(unspread).fuse();
        let title = arguments.next();
        let candidates: Vec<_> = arguments.take(2).collect();
        let function = self.plan_callback(&candidates, direct.and_then(only_argument).is_none());
        let mut extra = vec![string_literal(self.site(call, function))];
        extra.extend(title.map(|title| recorded_title(title, self.source.code)));
        self.wrap(call.node, "table", extra);
    }

    fn plan_capture(&mut self, origin: &Origin<'a>, is_direct: bool) {
        if !self.captured.insert(origin.call) {
            return;
        }
        match (only_argument(origin), origin.method) {
            (Some(rows), Method::Each) => self.wrap(rows, "each", Vec::new()),
            (Some(rows), Method::For) => self.wrap(rows, "for", Vec::new()),
            (None, Method::Each) => self.add(origin.call, Edit::Spread { method: "eachTemplate" }),
            (None, Method::For) => self.add(origin.call, Edit::Spread { method: "forTemplate" }),
        }
        if !is_direct {
            self.wrap(origin.call, "store", Vec::new());
        }
    }

    /// The runtime sees a callback only when it may be marked, or may name a template's whole row.
    fn plan_callback(&mut self, candidates: &[&'a Expr], may_be_template: bool) -> Option<FunctionNode<'a>> {
        for candidate in candidates {
            let Some(function) = self.function_of(candidate) else { continue };
            if may_be_template && takes_whole_row(function) {
                self.wrap(candidate, "callback", Vec::new());
            }
            return Some(function);
        }
        for candidate in candidates {
            if !matches!(unwrap(candidate), Expr::Object(_) | Expr::Lit(Lit::Num(_))) {
                self.wrap(candidate, "callback", Vec::new());
            }
        }
        None
    }

    fn plan_marked(&mut self, call: Call<'a>) -> Result<(), Misuse> {
        if let [argument] = &call.parts.args[..]
            && let Some(argument) = unspread(argument)
            && let Some(function) = self.function_of(argument)
        {
            self.wrap(argument, "marked", vec![string_literal(self.site(call, Some(function)))]);
            return Ok(());
        }
        Err(Misuse {
            span: call.parts.span,
            message: "each-hooks: withArgs takes one function, written inline or declared in this file, because its \
                      parameter names are read from the source. Call withArgs where the function is written."
                .into(),
        })
    }

    fn plan_hook(&mut self, Hook { call, kind, callback, function }: Hook<'a>) {
        // Without a function to read, the hook may be marked: only the runtime can tell.
        let Some(function) = function else {
            return self.wrap(callback, "hook", vec![string_literal(kind)]);
        };
        let runners_parameters = usize::from(kind.contains("around"));
        if self.source.bare_hooks && self.has_table && parameters_of(function).len() > runners_parameters {
            let site = self.site(call, Some(function));
            self.wrap(callback, "hook", vec![string_literal(format!("{kind} {site}"))]);
        }
    }

    fn function_of(&mut self, node: &'a Expr) -> Option<FunctionNode<'a>> {
        match self.aliases.meaning_of(node)? {
            Meaning::Function(function) => Some(function),
            _ => None,
        }
    }

    fn site(&self, call: Call, function: Option<FunctionNode>) -> String {
        let position = self.source.code.position_of(call.parts.span.lo);
        match function {
            Some(function) => position + " " + &signature_of(function, self.source.code),
            None => position,
        }
    }

    fn wrap(&mut self, node: &Expr, method: &'static str, extra: Vec<Expr>) {
        self.add(node, Edit::Wrap { method, extra });
    }

    fn add(&mut self, node: &Expr, edit: Edit) {
        self.edits.entry(node).or_default().push(edit);
    }
}

/// Without one, the origin is a template, or what a compiler made of one.
fn only_argument<'a>(origin: &Origin<'a>) -> Option<&'a Expr> {
    match &origin.call.as_call()?.args[..] {
        [argument] => unspread(argument),
        _ => None,
    }
}

fn takes_whole_row(function: FunctionNode) -> bool {
    match parameters_of(function).first() {
        Some(Pat::Assign(default)) => !default.left.is_object(),
        Some(row) => !row.is_object(),
        None => false,
    }
}
