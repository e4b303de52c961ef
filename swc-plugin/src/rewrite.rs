//! Applies edits to the syntax tree.

use std::mem::take;

use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use crate::edits::{Edit, Plan, StatementEdit};
use crate::nodes::*;
use crate::syntax::{address_of, inline_function, string_literal};

/// The program must not have changed since the plan was made, which holds addresses of its nodes.
pub fn rewrite(program: &mut Program, plan: &mut Plan, prelude: Vec<ModuleItem>) {
    program.visit_mut_with(plan);
    match program {
        Program::Module(Module { body, .. }) => {
            let start = body.iter().take_while(|item| item.as_stmt().is_some_and(is_directive)).count();
            body.splice(start..start, prelude);
        }
        Program::Script(Script { body, .. }) => {
            BodyStart(prelude.into_iter().filter_map(ModuleItem::stmt).collect()).visit_mut_stmts(body);
        }
        _ => {}
    }
}

/// Children first: an edit moves its node, and nothing that has moved is visited again.
impl VisitMut for Plan {
    noop_visit_mut_type!();

    fn visit_mut_expr(&mut self, node: &mut Expr) {
        node.visit_mut_children_with(self);
        if let Some(edits) = self.edits.remove(&address_of(node)) {
            *node = edits.into_iter().fold(take(node), apply);
        }
    }

    fn visit_mut_stmt(&mut self, node: &mut Stmt) {
        node.visit_mut_children_with(self);
        if let Some(edits) = self.statement_edits.remove(&address_of(node)) {
            let end = node.span().shrink_to_hi();
            *node = edits.into_iter().fold(take(node), |node, edit| apply_to_statement(node, edit, end));
        }
    }
}

fn apply(mut node: Expr, edit: Edit) -> Expr {
    let span = node.span();
    match edit {
        Edit::Wrap { helper, extra } => {
            // SWC prints a comment before the first node at its position, and a coverage hint is the function's.
            let span = if inline_function(&node).is_some() { DUMMY_SP } else { span };
            let arguments = [node].into_iter().chain(extra).map(ExprOrSpread::from);
            call_at(span, helper.into(), arguments.collect())
        }
        Edit::Spread { helper } => spread(node, helper),
        Edit::Reuse { helper, callee } => {
            SeqExpr { span, exprs: vec![call(helper, vec![*callee]).into(), node.into()] }.into()
        }
        Edit::Over { local } => call_method(&local, "over", vec![node]),
        Edit::Bind { local, helper, names } => {
            start_body(&mut node, constant(local.into(), call(helper, vec![object_of(names)])));
            node
        }
        Edit::Await { local } => {
            if let Expr::Await(AwaitExpr { arg, .. }) = &mut node {
                **arg = call_method(&local, "pause", vec![take(arg)]);
            }
            call_at(span, member(local.into(), "resume").into(), vec![node.into()])
        }
    }
}

fn apply_to_statement(node: Stmt, edit: StatementEdit, end: Span) -> Stmt {
    match edit {
        StatementEdit::Next { local, names } => {
            let next = statement(call_method(&local, "next", vec![object_of(names)]));
            // The loop now ends with this block, and coverage drops a statement whose end has no place in the source.
            BlockStmt { span: end, ..block(vec![next, node]) }.into()
        }
        StatementEdit::Loop { local, helper, site } => {
            let finalizer = Some(block(vec![statement(call_method(&local, "end", Vec::new()))]));
            let guarded = TryStmt { span: DUMMY_SP, block: block(vec![node]), handler: None, finalizer };
            block(vec![constant(local.into(), call(helper, vec![string_literal(site)])), guarded.into()])
                .into()
        }
    }
}

fn spread(mut node: Expr, helper: Ident) -> Expr {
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

fn start_body(function: &mut Expr, first: Stmt) {
    let mut added = BodyStart(vec![first]);
    match function {
        Expr::Fn(expression) => expression.function.body.visit_mut_with(&mut added),
        Expr::Arrow(arrow) => {
            if let Some(result) = arrow.body.as_mut_expr().map(take) {
                let span = result.span();
                added.0.push(ReturnStmt { span, arg: Some(result) }.into());
                // An empty block in the result's place, by which coverage finds the function.
                *arrow.body = Default::default();
                arrow.body.visit_mut_with(&mut Placing(span));
            }
            arrow.body.visit_mut_with(&mut added);
        }
        _ => {}
    }
}

/// Gives a node a span, whatever its type.
struct Placing(Span);

impl VisitMut for Placing {
    fn visit_mut_span(&mut self, span: &mut Span) {
        *span = self.0;
    }

    fn visit_mut_expr(&mut self, _: &mut Expr) {}

    fn visit_mut_stmts(&mut self, _: &mut Vec<Stmt>) {}
}

/// Adds statements after a body's directives. A visitor, because the two lines of SWC type bodies differently.
struct BodyStart(Vec<Stmt>);

impl VisitMut for BodyStart {
    fn visit_mut_expr(&mut self, _: &mut Expr) {}

    fn visit_mut_stmts(&mut self, body: &mut Vec<Stmt>) {
        let start = body.iter().take_while(|statement| is_directive(statement)).count();
        body.splice(start..start, take(&mut self.0));
    }
}

fn is_directive(statement: &Stmt) -> bool {
    statement.as_expr().is_some_and(|statement| matches!(*statement.expr, Expr::Lit(Lit::Str(_))))
}
