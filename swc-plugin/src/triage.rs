//! Tells from the encoded tree that a file needs no edit. Most files are such, and decoding one and encoding it
//! again would be nearly all that the plugin costs them.

use cbor4ii::core::types::{Array, Tag};
use swc_ecma_ast::{Expr, Ident, MemberExpr};

use crate::depth::Reader;
use crate::host::encode;
use crate::options::Options;

const FALSE: u8 = 0xf4;

pub fn may_need_edits(encoded: &[u8], options: &Options) -> bool {
    // A `for` statement leaves no name to search for.
    options.loops || (0..encoded.len()).any(|index| starts_with_sign(&encoded[index..]))
}

/// CBOR starts a short string with one byte: its length, plus 0x60 for text, which SWC uses for names, or plus 0x40
/// for bytes, which it uses for the values of string literals.
fn starts_with_sign(encoded: &[u8]) -> bool {
    let [header @ (0x43..=0x4a | 0x63..=0x6a), rest @ ..] = encoded else { return false };
    match rest.split_at_checked(usize::from(header & 0x1f)) {
        Some((b"each" | b"for" | b"withArgs" | b"withValues", _)) => true,
        Some((
            b"before" | b"after" | b"beforeEach" | b"afterEach" | b"aroundEach" | b"beforeAll" | b"afterAll"
            | b"aroundAll",
            rest,
        )) => {
            // A variable ends with its field `optional`, and a member with its name.
            first_argument_in(rest.strip_prefix(&[FALSE]).unwrap_or(rest)).is_some_and(is_kind_of_path)
        }
        _ => false,
    }
}

/// The tag of its kind of expression, if the bytes are a call's arguments.
fn first_argument_in(encoded: &[u8]) -> Option<u64> {
    let reader = &mut Reader(encoded);
    for _header in ["arguments", "ExprOrSpread", "spread"] {
        Array::len(reader).ok()?;
    }
    Tag::tag(reader).ok()
}

/// As for a helper that passes its parameter on: `(fn) => beforeEach(fn)`.
fn is_kind_of_path(tag: u64) -> bool {
    let kinds = [Expr::from(Ident::default()), MemberExpr::default().into()];
    kinds.iter().any(|kind| Tag::tag(&mut Reader(&encode(kind, 0))).is_ok_and(|known| known == tag))
}
