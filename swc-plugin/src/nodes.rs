//! Makes the nodes that the edits add. They have no place in the source, so coverage does not count them.

use swc_common::{DUMMY_SP, Span};
use swc_ecma_ast::*;

use crate::syntax::string_literal;

pub fn member(object: Expr, name: &str) -> Expr {
    MemberExpr { span: DUMMY_SP, obj: object.into(), prop: IdentName::new(name.into(), DUMMY_SP).into() }
        .into()
}

pub fn call(callee: impl Into<Expr>, arguments: Vec<Expr>) -> Expr {
    let arguments = arguments.into_iter().map(|value| ExprOrSpread { spread: None, expr: value.into() });
    call_at(DUMMY_SP, Box::new(callee.into()), arguments.collect())
}

pub fn call_at(span: Span, callee: Box<Expr>, args: Vec<ExprOrSpread>) -> Expr {
    CallExpr { span, ctxt: Default::default(), callee: Callee::Expr(callee), args, type_args: None }.into()
}

pub fn call_method(object: &Ident, method: &str, arguments: Vec<Expr>) -> Expr {
    call(member(object.clone().into(), method), arguments)
}

/// `{ a, b }`
pub fn object_of(names: Vec<Ident>) -> Expr {
    let property = |name: Ident| {
        // A compiler may write the shorthand out, and `__proto__: value` would set the prototype.
        if name.sym != "__proto__" {
            return Prop::Shorthand(name);
        }
        let key = ComputedPropName { span: DUMMY_SP, expr: string_literal("__proto__").into() };
        KeyValueProp { key: key.into(), value: name.into() }.into()
    };
    ObjectLit { span: DUMMY_SP, props: names.into_iter().map(|name| property(name).into()).collect() }.into()
}

pub fn constant(name: Pat, value: Expr) -> Stmt {
    let declarator = VarDeclarator { span: DUMMY_SP, name, init: Some(value.into()), definite: false };
    VarDecl { kind: VarDeclKind::Const, decls: vec![declarator], ..Default::default() }.into()
}

pub fn statement(value: Expr) -> Stmt {
    ExprStmt { span: DUMMY_SP, expr: value.into() }.into()
}

pub fn block(stmts: Vec<Stmt>) -> BlockStmt {
    BlockStmt { stmts, ..Default::default() }
}

/// `import { imported as local } from "specifier"`
pub fn import(imported: &str, local: Ident, specifier: &str) -> ImportDecl {
    let imported = Some(Ident::new_no_ctxt(imported.into(), DUMMY_SP).into());
    ImportDecl {
        span: DUMMY_SP,
        specifiers: vec![
            ImportNamedSpecifier { span: DUMMY_SP, local, imported, is_type_only: false }.into(),
        ],
        src: Box::new(specifier.into()),
        type_only: false,
        with: None,
        phase: ImportPhase::Evaluation,
    }
}
