//! Applies edits to the syntax tree.

use std::mem::take;

use rustc_hash::FxHashMap;
use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use crate::edits::Plan;
use crate::nodes::*;
use crate::syntax::{Address, ArrowBlock, address_of, inline_function};

pub type Edit<Node> = Box<dyn FnOnce(Node) -> Node>;

#[derive(Default)]
pub struct Edits<Node>(pub FxHashMap<Address, Edit<Node>>);

impl<Node: Default + 'static> Edits<Node> {
    /// It goes around the node's earlier edits.
    pub fn add(&mut self, node: Address, edit: Edit<Node>) {
        match self.0.remove(&node) {
            Some(inner) => self.0.insert(node, Box::new(|node| edit(inner(node)))),
            None => self.0.insert(node, edit),
        };
    }

    fn apply(&mut self, node: &mut Node) {
        if let Some(edit) = self.0.remove(&address_of(node)) {
            *node = edit(take(node));
        }
    }
}

/// The program must not have changed since the plan was made, which holds addresses of its nodes.
pub fn rewrite(program: &mut Program, plan: &mut Plan, prelude: Vec<ModuleItem>) {
    program.visit_mut_with(plan);
    match program {
        Program::Module(Module { body, .. }) => {
            insert(body, prelude, |item| item.as_stmt().is_some_and(Stmt::can_precede_directive));
        }
        Program::Script(Script { body, .. }) => {
            insert(body, prelude.into_iter().filter_map(ModuleItem::stmt), Stmt::can_precede_directive);
        }
        _ => {}
    }
}

/// Children first: an edit moves its node, and nothing that has moved is visited again.
impl VisitMut for Plan {
    noop_visit_mut_type!();

    fn visit_mut_expr(&mut self, node: &mut Expr) {
        node.visit_mut_children_with(self);
        self.edits.apply(node);
    }

    fn visit_mut_stmt(&mut self, node: &mut Stmt) {
        node.visit_mut_children_with(self);
        self.statement_edits.apply(node);
    }
}

/// `helper(node, ...extra)`
pub fn wrap(helper: Ident, extra: impl IntoIterator<Item = Expr>) -> Edit<Expr> {
    let mut arguments = Vec::from_iter([Expr::default()].into_iter().chain(extra).map(ExprOrSpread::from));
    Box::new(|node| {
        // SWC prints a comment before the first node at its position, and a coverage hint is the function's.
        let span = if inline_function(&node).is_some() { DUMMY_SP } else { node.span() };
        *arguments[0].expr = node;
        call_at(span, helper.into(), arguments)
    })
}

/// `(helper(callee), node)`, which keeps the callee, and so the test's location.
pub fn reuse(helper: Ident, callee: Expr) -> Edit<Expr> {
    Box::new(|node| {
        SeqExpr { span: node.span(), exprs: vec![call(helper, vec![callee]).into(), node.into()] }.into()
    })
}

/// `local.over(node)`
pub fn over(local: Ident) -> Edit<Expr> {
    Box::new(move |node| call_method(&local, "over", vec![node]))
}

/// `local.resume(await local.pause(argument))`
pub fn pause(local: Ident) -> Edit<Expr> {
    Box::new(|mut node| {
        if let Expr::Await(AwaitExpr { arg, .. }) = &mut node {
            **arg = call_method(&local, "pause", vec![take(arg)]);
        }
        call_at(node.span(), member(local.into(), "resume").into(), vec![node.into()])
    })
}

/// The function's body starts with `const local = helper({ ...names });`.
pub fn bind(local: Ident, helper: Ident, names: Vec<Ident>) -> Edit<Expr> {
    Box::new(|mut function| {
        if let Some(body) = body_of(&mut function) {
            insert(
                body,
                [constant(local.into(), call(helper, vec![object_of(names)]))],
                Stmt::can_precede_directive,
            );
        }
        function
    })
}

/// `{ local.next({ ...names }); node }`
pub fn next(local: Ident, names: Vec<Ident>, span: Span) -> Edit<Stmt> {
    let next = statement(call_method(&local, "next", vec![object_of(names)]));
    // The loop now ends with this block, and coverage drops a statement whose end has no place in the source.
    Box::new(move |node| BlockStmt { span: span.shrink_to_hi(), ..block(vec![next, node]) }.into())
}

/// `{ const local = helper(site); try { node } finally { local.end(); } }`
pub fn start_loop(local: Ident, helper: Ident, site: String) -> Edit<Stmt> {
    Box::new(|node| {
        let finalizer = Some(block(vec![statement(call_method(&local, "end", Vec::new()))]));
        let guarded = TryStmt { span: DUMMY_SP, block: block(vec![node]), handler: None, finalizer };
        block(vec![constant(local.into(), call(helper, vec![site.into()])), guarded.into()]).into()
    })
}

/// The template or the arguments pass through the runtime: ``it.each(...helper`a`)``.
pub fn spread(helper: Ident) -> Edit<Expr> {
    Box::new(|node| spread_through(node, helper))
}

fn spread_through(mut node: Expr, helper: Ident) -> Expr {
    let spread = |values: Expr| vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: values.into() }];
    if let Expr::TaggedTpl(TaggedTpl { span, ctxt, mut tag, tpl, .. }) = node {
        // A stack shows a tagged template at its backtick and a call at its name, so the name takes that place.
        match &mut *tag {
            Expr::Member(MemberExpr { prop: MemberProp::Ident(name), .. }) => name.span = tpl.span,
            Expr::Ident(name) => name.span = tpl.span,
            _ => {}
        }
        let template = TaggedTpl { span: DUMMY_SP, ctxt, tag: helper.into(), type_params: None, tpl };
        return call_at(span, tag, spread(template.into()));
    }
    let arguments = match &mut node {
        Expr::Call(original) => Some(&mut original.args),
        Expr::OptChain(link) => link.base.as_mut_call().map(|original| &mut original.args),
        _ => None,
    };
    if let Some(arguments) = arguments {
        *arguments = spread(call_at(DUMMY_SP, helper.into(), take(arguments)));
    }
    node
}

/// An arrow that has no block gets one.
fn body_of(function: &mut Expr) -> Option<&mut Vec<Stmt>> {
    let Expr::Arrow(arrow) = function else {
        return Some(&mut function.as_mut_fn_expr()?.function.body.as_mut()?.stmts);
    };
    let result = arrow.body.as_mut_expr().map(take);
    if result.is_some() {
        *arrow.body = ArrowBlock(Default::default());
    }
    let ArrowBlock(body) = &mut *arrow.body else { return None };
    if let Some(result) = result {
        // Coverage finds the function by the place of its body.
        body.span = result.span();
        body.stmts.push(ReturnStmt { span: body.span, arg: Some(result) }.into());
    }
    Some(&mut body.stmts)
}

/// Adds items after a body's directives.
fn insert<Item>(
    body: &mut Vec<Item>,
    added: impl IntoIterator<Item = Item>,
    is_directive: fn(&Item) -> bool,
) {
    let start = body.iter().take_while(|item| is_directive(item)).count();
    body.splice(start..start, added);
}
