//! Applies edits to the syntax tree.

use std::mem::take;

use swc_core::common::{DUMMY_SP, Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use crate::edits::{Edit, Edits};
use crate::prelude::{FORMAT, Loader, Prelude, RUNTIME};
use crate::syntax::string_literal;

/// The program must not have changed since the edits were planned: they hold addresses of its nodes.
pub fn rewrite(program: &mut Program, edits: Edits, prelude: &Prelude) {
    program.visit_mut_with(&mut Rewriter { edits, helpers: &prelude.helpers });
    add_prelude(program, prelude);
}

struct Rewriter<'a> {
    edits: Edits,
    helpers: &'a [(&'static str, Ident)],
}

impl VisitMut for Rewriter<'_> {
    noop_visit_mut_type!();

    fn visit_mut_expr(&mut self, node: &mut Expr) {
        // Children first: an edit moves its node, and nothing that has moved is visited again.
        node.visit_mut_children_with(self);
        for edit in self.edits.remove(&std::ptr::from_ref(node)).unwrap_or_default() {
            *node = self.apply(take(node), edit);
        }
    }
}

impl Rewriter<'_> {
    fn apply(&self, node: Expr, edit: Edit) -> Expr {
        let span = node.span();
        match edit {
            Edit::Spread { method } => self.spread(node, method),
            Edit::Wrap { method, extra } => {
                call(self.method(method), [node].into_iter().chain(extra).map(argument).collect(), span)
            }
            Edit::Reuse { name } => {
                let name = Ident { span: DUMMY_SP, ..name };
                let reuse = call(self.method("reuse"), vec![argument(name.into())], DUMMY_SP);
                SeqExpr { span, exprs: vec![reuse.into(), node.into()] }.into()
            }
        }
    }

    fn spread(&self, node: Expr, method: &str) -> Expr {
        let spread = |values: Expr| vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: values.into() }];
        match node {
            Expr::Call(mut original) => {
                original.args = spread(call(self.method(method), original.args, DUMMY_SP));
                original.into()
            }
            Expr::TaggedTpl(TaggedTpl { span, ctxt, mut tag, tpl, .. }) => {
                // A stack shows a tagged template at its backtick and a call at its name, so the name takes that place.
                match &mut *tag {
                    Expr::Member(MemberExpr { prop: MemberProp::Ident(name), .. }) => name.span = tpl.span,
                    Expr::Ident(name) => name.span = tpl.span,
                    _ => {}
                }
                let template =
                    TaggedTpl { span: DUMMY_SP, ctxt, tag: self.method(method), type_params: None, tpl };
                call(tag, spread(template.into()), span)
            }
            _ => node,
        }
    }

    fn method(&self, name: &str) -> Box<Expr> {
        // The prelude was made from these same edits, so it has every helper.
        self.helpers
            .iter()
            .find(|(method, _)| *method == name)
            .map(|(_, helper)| helper.clone().into())
            .unwrap_or_default()
    }
}

fn member(object: Expr, name: &str) -> Box<Expr> {
    MemberExpr { span: DUMMY_SP, obj: object.into(), prop: IdentName::new(name.into(), DUMMY_SP).into() }
        .into()
}

fn call(callee: Box<Expr>, args: Vec<ExprOrSpread>, span: Span) -> Expr {
    CallExpr { span, ctxt: Default::default(), callee: Callee::Expr(callee), args, type_args: None }.into()
}

fn argument(value: Expr) -> ExprOrSpread {
    ExprOrSpread { spread: None, expr: value.into() }
}

fn add_prelude(program: &mut Program, Prelude { helpers, loader }: &Prelude) {
    let for_file = match loader {
        Loader::Import(name) => name.clone().into(),
        Loader::Require(require) => {
            member(call(require.clone().into(), vec![argument(string_literal(RUNTIME))], DUMMY_SP), "forFile")
        }
    };
    let init = call(for_file, vec![argument(FORMAT.into())], DUMMY_SP);
    let property = |(method, helper): &(&str, Ident)| {
        let key = IdentName::new((*method).into(), DUMMY_SP).into();
        KeyValuePatProp { key, value: helper.clone().into() }.into()
    };
    let props = helpers.iter().map(property).collect();
    let declarator = VarDeclarator {
        span: DUMMY_SP,
        name: ObjectPat { span: DUMMY_SP, props, optional: false, type_ann: None }.into(),
        init: Some(init.into()),
        definite: false,
    };
    let statement: Stmt =
        VarDecl { kind: VarDeclKind::Const, decls: vec![declarator], ..Default::default() }.into();

    match program {
        Program::Module(Module { body, .. }) => {
            let start = body.iter().take_while(|item| item.as_stmt().is_some_and(is_directive)).count();
            body.insert(start, statement.into());
            if let Loader::Import(name) = loader {
                body.insert(start, import_for_file(name.clone()).into());
            }
        }
        Program::Script(Script { body, .. }) => {
            body.insert(body.iter().take_while(|statement| is_directive(statement)).count(), statement);
        }
        _ => {}
    }
}

fn import_for_file(local: Ident) -> ImportDecl {
    let imported = Some(Ident::new_no_ctxt("forFile".into(), DUMMY_SP).into());
    ImportDecl {
        span: DUMMY_SP,
        specifiers: vec![
            ImportNamedSpecifier { span: DUMMY_SP, local, imported, is_type_only: false }.into(),
        ],
        src: Box::new(RUNTIME.into()),
        type_only: false,
        with: None,
        phase: ImportPhase::Evaluation,
    }
}

fn is_directive(statement: &Stmt) -> bool {
    statement.as_expr().is_some_and(|statement| matches!(*statement.expr, Expr::Lit(Lit::Str(_))))
}
