//! Reads a title from the source. The argument itself is never wrapped, because `vitest list` and editors read it.

use swc_atoms::{Wtf8Atom, wtf8::Wtf8Buf};
use swc_common::Spanned;
use swc_ecma_ast::{BinExpr, BinaryOp, Expr, Lit};

use crate::position::Code;
use crate::syntax::{number_name, string_value, unwrap};

/// The title's value, or else its source text, and whether it is the latter. Evaluating it again could call a
/// getter or a `toString` twice.
pub fn title_of(title: &Expr, code: &Code) -> (Expr, bool) {
    let (node, mut value) = (unwrap(title), Wtf8Buf::new());
    if let Expr::Lit(Lit::Num(number)) = node {
        return (number_name(number.value).into(), false);
    }
    if add_constant(node, &mut value) {
        return (Wtf8Atom::from(value).into(), false);
    }
    let (text, quote) = (code.text_of(node.span()), usize::from(node.is_tpl()));
    let text = text.get(quote..text.len().saturating_sub(quote)).unwrap_or_default();
    (text.replace("\r\n", "\n").into(), true)
}

/// Whether it is a string, or a sum of strings.
fn add_constant(node: &Expr, value: &mut Wtf8Buf) -> bool {
    match unwrap(node) {
        Expr::Bin(BinExpr { op: BinaryOp::Add, left, right, .. }) => {
            add_constant(left, value) && add_constant(right, value)
        }
        _ => string_value(node).map(|part| value.push_wtf8(part)).is_some(),
    }
}
