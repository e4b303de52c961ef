//! Records a table's title. The title argument itself is never wrapped, because `vitest list` and editors
//! read it from the transformed code.

use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;

use crate::position::Code;
use crate::syntax::{as_member, string_literal, string_value, unwrap};

/// The title's value, or an expression that is safe to evaluate again, or else its source text.
pub fn recorded_title(title: &Expr, code: &Code) -> Expr {
    let copy = if string_value(title).is_none() { repeated(title) } else { None };
    copy.unwrap_or_else(|| title_text(title, code))
}

/// The title's value, or else its source text, which is the same in every iteration of a loop.
pub fn title_text(title: &Expr, code: &Code) -> Expr {
    let node = unwrap(title);
    if let Some(value) = string_value(node) {
        return string_literal(value.clone());
    }
    let text = code.text_of(node.span());
    let text =
        if node.is_tpl() { text.get(1..text.len().saturating_sub(1)).unwrap_or_default() } else { text };
    string_literal(text.replace("\r\n", "\n"))
}

/// A copy, if the expression is safe to evaluate again. Members are not: reading one twice would call a row's
/// getter twice. Copied by hand, because `Expr::clone` can copy any program and adds a tenth to the Wasm.
fn repeated(expression: &Expr) -> Option<Expr> {
    Some(match unwrap(expression) {
        Expr::Ident(name) => name.clone().into(),
        Expr::Lit(Lit::Str(literal)) => literal.clone().into(),
        Expr::Lit(Lit::Num(literal)) => literal.clone().into(),
        Expr::Tpl(Tpl { span, exprs, quasis }) => {
            let exprs = exprs.iter().map(|part| repeated(part).map(Box::new)).collect::<Option<_>>()?;
            Tpl { span: *span, exprs, quasis: quasis.clone() }.into()
        }
        Expr::Bin(BinExpr { span, op: op @ BinaryOp::Add, left, right }) => {
            BinExpr { span: *span, op: *op, left: repeated(left)?.into(), right: repeated(right)?.into() }
                .into()
        }
        _ => return None,
    })
}

/// A copy, if the expression is a variable or a member of one. It has no position, which is the original's.
pub fn copy_of_path(path: &Expr) -> Option<Box<Expr>> {
    let copy_of_name =
        |node: &Expr| Some(Ident { span: DUMMY_SP, ..unwrap(node).as_ident()?.clone() }.into());
    let node = unwrap(path);
    let Some(member) = as_member(node) else { return copy_of_name(node) };
    let prop = match &member.prop {
        MemberProp::Computed(key) => {
            ComputedPropName { span: DUMMY_SP, expr: repeated(&key.expr)?.into() }.into()
        }
        name => IdentName::new(name.as_ident()?.sym.clone(), DUMMY_SP).into(),
    };
    let copy = MemberExpr { span: DUMMY_SP, obj: copy_of_name(&member.obj)?, prop };
    Some(match node {
        Expr::OptChain(link) => OptChainExpr {
            span: DUMMY_SP,
            optional: link.optional,
            base: Box::new(OptChainBase::Member(copy)),
        }
        .into(),
        _ => copy.into(),
    })
}
