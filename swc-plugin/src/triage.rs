//! Tells from the encoded tree that a file needs no edit. Most files are such, and decoding one and encoding it
//! again would be nearly all that the plugin costs them.

use crate::options::Options;

/// Each table has one of these names in its file, and so has each marked function. Hooks are recorded only
/// beside those.
const NAMES: [&[u8]; 3] = [b"each", b"for", b"withArgs"];

pub fn may_need_edits(encoded: &[u8], options: &Options) -> bool {
    // A `for` statement leaves no name to search for.
    options.loops || (0..encoded.len()).any(|index| starts_with_name(&encoded[index..]))
}

/// CBOR starts a short string with one byte: its length, plus 0x60 for text, which SWC uses for names, or plus 0x40
/// for bytes, which it uses for the values of string literals.
fn starts_with_name(encoded: &[u8]) -> bool {
    let [header, rest @ ..] = encoded else { return false };
    NAMES.iter().any(|name| header | 0x20 == 0x60 + name.len() as u8 && rest.starts_with(name))
}
