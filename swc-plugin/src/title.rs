//! Records a table's title. The title argument itself is never wrapped, because `vitest list` and editors
//! read it from the transformed code.

use swc_core::common::Spanned;
use swc_core::ecma::ast::{BinaryOp, Expr, Lit};

use crate::position::Code;
use crate::syntax::{string_literal, string_value, unwrap};

/// The title's value, or an expression that is safe to evaluate again, or else its source text.
pub fn recorded_title(title: &Expr, code: &Code) -> Expr {
    let node = unwrap(title);
    if let Some(value) = string_value(node) {
        return string_literal(value.clone());
    }
    if is_repeatable(node) {
        return node.clone();
    }
    let text = code.text_of(node.span());
    let text =
        if node.is_tpl() { text.get(1..text.len().saturating_sub(1)).unwrap_or_default() } else { text };
    string_literal(text.replace("\r\n", "\n"))
}

/// Members are not: reading one twice would call a row's getter twice.
fn is_repeatable(expression: &Expr) -> bool {
    match unwrap(expression) {
        Expr::Ident(_) | Expr::Lit(Lit::Str(_) | Lit::Num(_)) => true,
        Expr::Tpl(template) => template.exprs.iter().all(|part| is_repeatable(part)),
        Expr::Bin(sum) => sum.op == BinaryOp::Add && is_repeatable(&sum.left) && is_repeatable(&sum.right),
        _ => false,
    }
}
