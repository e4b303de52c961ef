//! Records a table's title. The title argument itself is never wrapped, because `vitest list` and editors
//! read it from the transformed code.

use swc_core::common::Spanned;
use swc_core::ecma::ast::{BinExpr, BinaryOp, Expr, Lit, Tpl};

use crate::position::Code;
use crate::syntax::{string_literal, string_value, unwrap};

/// The title's value, or an expression that is safe to evaluate again, or else its source text.
pub fn recorded_title(title: &Expr, code: &Code) -> Expr {
    let node = unwrap(title);
    if let Some(value) = string_value(node) {
        return string_literal(value.clone());
    }
    if let Some(copy) = repeated(node) {
        return copy;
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
