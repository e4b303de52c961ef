//! A reader and a writer for CBOR in memory. Those of cbor4ii check more for each of a tree's many small values.

use std::convert::Infallible;

use cbor4ii::core::dec::{Read, Reference};
use cbor4ii::core::enc::{Encode, Write};

/// The bytes that are left.
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Read<'a> for Reader<'a> {
    type Error = Infallible;

    fn fill<'short>(&'short mut self, _: usize) -> Result<Reference<'a, 'short>, Infallible> {
        Ok(Reference::Long(self.0))
    }

    fn advance(&mut self, length: usize) {
        self.0 = &self.0[length..];
    }
}

struct Writer(Vec<u8>);

impl Write for Writer {
    type Error = Infallible;

    #[inline]
    fn push(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.extend_from_slice(bytes);
        Ok(())
    }
}

pub fn encode(value: &impl Encode, capacity: usize) -> Vec<u8> {
    let mut writer = Writer(Vec::with_capacity(capacity));
    // Only a writer can fail, and this one cannot.
    _ = value.encode(&mut writer);
    writer.0
}
