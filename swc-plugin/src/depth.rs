//! Notices a file that nests too deeply to be read, such as generated code with 800 `else if`. Running out of
//! stack would abort the whole run, so such a file is left as it is.

use std::convert::Infallible;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use cbor4ii::core::dec::{Read, Reference};

/// How many bytes of stack the decoder may take. Most other recursions follow the decoded tree, and
/// scripts/build-swc.ts reserves several times as much for those.
const FOR_DECODING: usize = 900 << 10;
/// The same for following variables. Less, because that takes more of the host's own stack, which we cannot see.
pub const FOR_VARIABLES: usize = 400 << 10;

static WAS_TOO_DEEP: AtomicBool = AtomicBool::new(false);

unsafe extern "C" {
    /// The linker puts it where the stack starts. The stack grows towards lower addresses.
    static __stack_high: u8;
}

/// A caller that gets `true` stops its recursion with any result.
pub fn is_too_deep(budget: usize) -> bool {
    let local = 0u8;
    let is_too_deep = (&raw const local).addr() < (&raw const __stack_high).addr() - budget;
    if is_too_deep {
        WAS_TOO_DEEP.store(true, Relaxed);
    }
    is_too_deep
}

/// Whether a recursion was cut short, so that what was found cannot be trusted.
pub fn was_too_deep() -> bool {
    WAS_TOO_DEEP.load(Relaxed)
}

/// The encoded bytes that are left. They seem to end once the decoder has recursed too deeply, which stops it.
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Read<'a> for Reader<'a> {
    type Error = Infallible;

    fn fill<'short>(&'short mut self, length: usize) -> Result<Reference<'a, 'short>, Infallible> {
        // Most reads are of one byte. Each node starts with its positions, and in a deep file those take more.
        Ok(Reference::Long(if length > 1 && is_too_deep(FOR_DECODING) { &[] } else { self.0 }))
    }

    fn advance(&mut self, length: usize) {
        self.0 = &self.0[length..];
    }
}
