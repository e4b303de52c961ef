//! Makes the nodes that the edits add. They have no place in the source, so coverage does not count them.

use swc_common::{DUMMY_SP, Span};
use swc_ecma_ast::*;

use crate::syntax::{as_member, unwrap};

pub fn member(object: Expr, name: &str) -> Expr {
    MemberExpr { span: DUMMY_SP, obj: object.into(), prop: IdentName::from(name).into() }.into()
}

pub fn call(callee: impl Into<Expr>, arguments: Vec<Expr>) -> Expr {
    call_at(DUMMY_SP, Box::new(callee.into()), arguments.into_iter().map(ExprOrSpread::from).collect())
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
        let key = ComputedPropName { span: DUMMY_SP, expr: "__proto__".into() };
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

/// A copy without a position, if the expression is a variable or a member of one with a literal key. By hand,
/// because `Expr::clone` can copy any program and adds a tenth to the Wasm.
pub fn copy_of_path(path: &Expr) -> Option<Expr> {
    let copy_of_name = |node: &Expr| Some(Expr::from(unwrap(node).as_ident()?.clone().without_loc()));
    let node = unwrap(path);
    let Some(member) = as_member(node) else { return copy_of_name(node) };
    let computed = |key: Expr| MemberProp::from(ComputedPropName { span: DUMMY_SP, expr: key.into() });
    let prop = match member.prop.as_computed().map(|key| unwrap(&key.expr)) {
        None => IdentName::from(member.prop.as_ident()?.sym.clone()).into(),
        Some(Expr::Lit(key)) => computed(key.clone().into()),
        Some(key) => computed(Tpl { quasis: key.as_tpl()?.quasis.clone(), ..Default::default() }.into()),
    };
    let copy = MemberExpr { span: DUMMY_SP, obj: copy_of_name(&member.obj)?.into(), prop };
    Some(match node {
        Expr::OptChain(link) => {
            OptChainExpr { span: DUMMY_SP, optional: link.optional, base: Box::new(copy.into()) }.into()
        }
        _ => copy.into(),
    })
}
