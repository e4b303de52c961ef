//! Tells from the encoded tree that a file needs no edit. Most files are such, and decoding one and encoding it
//! again would be nearly all that the plugin costs them.

use cbor4ii::core::types::{Array, Tag};

use crate::depth::Reader;
use crate::hooks::is_hook_name;
use crate::options::Options;

const FALSE: u8 = 0xf4;
/// The tags of the expressions by which a helper passes its parameter on, as in `(fn) => beforeEach(fn)`.
const MEMBER: u64 = 9;
const IDENTIFIER: u64 = 15;

pub fn may_need_edits(encoded: &[u8], options: &Options) -> bool {
    // A `for` statement leaves no name to search for.
    options.loops
        || encoded.iter().enumerate().any(|(index, header)| {
            // CBOR starts a short string with one byte: its length, plus 0x60 for text, which SWC uses for names, or
            // plus 0x40 for bytes, which it uses for the values of string literals.
            let length = usize::from((header | 0x20).wrapping_sub(0x60));
            (3..=10).contains(&length) && encoded[index + 1..].split_at_checked(length).is_some_and(is_sign)
        })
}

fn is_sign((name, rest): (&[u8], &[u8])) -> bool {
    let is_hook = matches!(name, [b'a' | b'b', ..])
        && str::from_utf8(name).is_ok_and(|name| is_hook_name(name) || matches!(name, "before" | "after"));
    // A variable ends with its field `optional`, and a member with its name.
    let first_argument = || first_argument_in(rest.strip_prefix(&[FALSE]).unwrap_or(rest));
    matches!(name, b"each" | b"for" | b"withArgs" | b"withValues")
        || (is_hook && matches!(first_argument(), Some(MEMBER | IDENTIFIER)))
}

/// The tag of its kind of expression, if the bytes are a call's arguments.
fn first_argument_in(encoded: &[u8]) -> Option<u64> {
    let reader = &mut Reader(encoded);
    for _header in ["arguments", "ExprOrSpread", "spread"] {
        Array::len(reader).ok()?;
    }
    Tag::tag(reader).ok()
}
