//! Describes a call such as `it.each(rows)(title, fn)`, whatever `it` is.

use swc_ecma_ast::{Expr, Lit};

use crate::callbacks::callback_in;
use crate::calls::{Call, Usage};
use crate::meaning::Meanings;
use crate::model::{Origin, Table};
use crate::syntax::{CallNode, is_text, unwrap};

pub fn table_at<'a>(call: &Call<'a>, meanings: &Meanings<'a>) -> Option<Table<'a>> {
    let origins = meanings.of_callee(call.syntax).origins;
    if origins.is_empty() || call.usage == Usage::ContinuedChain {
        return None;
    }
    // Vitest takes its options before the function or after it.
    let candidates = call.syntax.arguments().skip(1).take(2).filter(|argument| may_be_function(argument));
    let mut callbacks: Vec<_> =
        candidates.map(|argument| callback_in(argument, meanings, CallNode::only_argument)).collect();
    if let Some(readable) = callbacks.iter().find(|callback| callback.function.is_some()) {
        callbacks = vec![*readable];
    }
    Some(Table { call: call.syntax, callee: call.syntax.callee?, origins, callbacks })
}

fn may_be_function(argument: &Expr) -> bool {
    !is_text(argument)
        && !matches!(unwrap(argument), Expr::Object(_) | Expr::Array(_) | Expr::Lit(Lit::Num(_)))
}

pub fn headings_of<'a>(origin: &Origin<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    let first_line = origin.call.as_tagged_tpl().and_then(|template| template.tpl.quasis.first());
    first_line.into_iter().flat_map(|text| text.raw.split('|')).map(str::trim)
}
