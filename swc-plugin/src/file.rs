//! Gets a file's text from the host.
//!
//! `PluginSourceMapProxy::lookup_char_pos` makes the same call, but it also decodes the file's name, which can be
//! a URL. The URL parser's Unicode tables would add a quarter to the Wasm, and to the cost of each instance.

use cbor4ii::core::dec::{Decode, Error, IgnoredAny};
use cbor4ii::core::types::Array;
use cbor4ii::core::utils::SliceReader;
use swc_core::common::BytePos;

#[link(wasm_import_module = "env")]
unsafe extern "C" {
    fn __lookup_char_pos_source_map_proxy(position: u32, include_file: i32, answer: *mut [usize; 2]) -> u32;
}

pub struct File {
    pub text: String,
    pub start: BytePos,
}

pub fn file_at(position: BytePos) -> File {
    let mut answer = [0; 2];
    // SAFETY: on success the host has allocated its answer in our memory, and written its address and length.
    let bytes = unsafe {
        let has_answered = __lookup_char_pos_source_map_proxy(position.0, 1, &raw mut answer) != 0;
        has_answered
            .then(|| std::slice::from_raw_parts(std::ptr::with_exposed_provenance(answer[0]), answer[1]))
    };
    // The host shows a panic as a version mismatch, and nothing else can cause this one.
    bytes
        .and_then(|bytes| decode(&mut SliceReader::new(bytes)).ok())
        .expect("the host should send the source file")
}

/// Reads the start of a `PartialLoc`. Every plugin embeds this layout, so a line of hosts cannot change it.
fn decode(reader: &mut SliceReader) -> Result<File, Error<cbor4ii::core::error::Never>> {
    for _header in ["PartialLoc", "Option", "SourceFile"] {
        Array::len(reader)?;
    }
    for _field in ["name", "name_was_remapped", "unmapped_path", "crate_of_origin"] {
        IgnoredAny::decode(reader)?;
    }
    let text = String::decode(reader)?;
    let _hash = u128::decode(reader)?;
    Ok(File { text, start: BytePos::decode(reader)? })
}
