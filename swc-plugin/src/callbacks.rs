//! Finds the function inside wrappers such as `fakeAsync(...)`.

use swc_ecma_ast::Expr;

use crate::meaning::Meanings;
use crate::model::Callback;
use crate::syntax::{CallNode, FunctionNode, as_call, unwrap};

/// `wrapped_by` gives the argument that a call wraps, if it is a wrapper.
pub fn callback_in<'a>(
    argument: &'a Expr,
    meanings: &Meanings<'a>,
    wrapped_by: impl Fn(&CallNode<'a>) -> Option<&'a Expr>,
) -> Callback<'a> {
    let mut inner = argument;
    loop {
        if let Some((_, marker)) = meanings.marker_of(inner) {
            return Callback { argument, inner, function: marked_by(marker, meanings), is_marked: true };
        }
        let wrapper = as_call(unwrap(inner)).filter(|call| !call.node.is_opt_chain());
        match wrapper.as_ref().and_then(&wrapped_by) {
            Some(wrapped) => inner = wrapped,
            None => {
                return Callback { argument, inner, function: meanings.of(inner).function, is_marked: false };
            }
        }
    }
}

pub fn marked_by<'a>(marker: CallNode<'a>, meanings: &Meanings<'a>) -> Option<FunctionNode<'a>> {
    meanings.of(marker.only_argument()?).function
}
