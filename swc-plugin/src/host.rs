//! The calls between SWC and a plugin. Every plugin embeds these layouts, so a line of hosts cannot change them.
//!
//! SWC's `#[plugin_transform]` writes the same, but it decodes every file before the plugin can decline it.

use std::convert::Infallible;

use cbor4ii::core::dec::{Decode, Error, IgnoredAny};
use cbor4ii::core::enc::{Encode, Write};
use cbor4ii::core::types::Array;
use swc_common::errors::{Diagnostic, Level};
use swc_common::plugin::PLUGIN_TRANSFORM_AST_SCHEMA_VERSION;
use swc_common::plugin::diagnostics::PluginCorePkgDiagnostics;
use swc_common::plugin::metadata::TransformPluginMetadataContextKind as Context;
use swc_common::plugin::serialized::PluginError;
use swc_common::{BytePos, Span};
use swc_ecma_ast::Program;

use crate::depth::Reader;

/// Where the host writes the address and the length of bytes that it has allocated in our memory.
type Answer = [usize; 2];

#[link(wasm_import_module = "env")]
unsafe extern "C" {
    fn __get_transform_plugin_config(answer: &mut Answer) -> u32;
    fn __get_transform_context(key: u32, answer: &mut Answer) -> u32;
    fn __lookup_char_pos_source_map_proxy(position: u32, include_file: i32, answer: &mut Answer) -> u32;
    fn __emit_diagnostics(bytes: *const u8, length: usize);
    fn __set_transform_result(bytes: *const u8, length: usize);
    fn __set_transform_plugin_core_pkg_diagnostics(bytes: *const u8, length: usize);
}

/// The host's bytes get this many times their size, so that the edited tree can be encoded over them. Only the pages
/// that are touched cost time.
pub const ROOM: usize = 2;

#[unsafe(no_mangle)]
extern "C" fn __alloc(size: usize) -> *mut u8 {
    Box::leak(Box::<[u8]>::new_uninit_slice(size * ROOM)).as_mut_ptr().cast()
}

/// The host makes an instance for each file and then discards its memory, so nothing needs freeing.
#[unsafe(no_mangle)]
extern "C" fn __free(_: *mut u8, _: usize) -> u32 {
    0
}

/// The handshake.
#[unsafe(no_mangle)]
extern "C" fn __get_transform_plugin_core_pkg_diag() -> u32 {
    let versions = PluginCorePkgDiagnostics {
        pkg_version: env!("SWC_CORE_VERSION").into(),
        git_sha: String::new(),
        cargo_features: String::new(),
        ast_schema_version: PLUGIN_TRANSFORM_AST_SCHEMA_VERSION,
    };
    send(__set_transform_plugin_core_pkg_diagnostics, &encode(&versions, Vec::new()));
    0
}

/// The JSON of the plugin's options.
pub fn options() -> Option<String> {
    // SAFETY: the host writes only to the answer and to memory that it allocates.
    String::decode(&mut ask(|answer| unsafe { __get_transform_plugin_config(answer) })?).ok()
}

pub fn context(key: Context) -> Option<String> {
    // SAFETY: as above.
    String::decode(&mut ask(|answer| unsafe { __get_transform_context(key as u32, answer) })?).ok()
}

pub struct File {
    pub text: &'static str,
    pub start: BytePos,
}

pub fn file_at(position: BytePos) -> File {
    // SAFETY: as above.
    ask(|answer| unsafe { __lookup_char_pos_source_map_proxy(position.0, 1, answer) })
        .and_then(|mut reader| decode_file(&mut reader).ok())
        // The host shows a panic as a version mismatch, and nothing else can cause this one.
        .expect("the host should send the source file")
}

/// Reads the start of a `PartialLoc`. Its own decoder also reads the file's name, which can be a URL, and the
/// URL parser's Unicode tables would add a quarter to the Wasm, and to the cost of each instance.
fn decode_file(reader: &mut Reader<'static>) -> Result<File, Error<Infallible>> {
    for _header in ["PartialLoc", "Option", "SourceFile"] {
        Array::len(reader)?;
    }
    for _field in ["name", "name_was_remapped", "unmapped_path", "crate_of_origin"] {
        IgnoredAny::decode(reader)?;
    }
    let text = <&str>::decode(reader)?;
    let _hash = u128::decode(reader)?;
    Ok(File { text, start: BytePos::decode(reader)? })
}

/// None if the host belongs to another line, which encodes the tree differently.
pub fn decode_program(bytes: &[u8]) -> Option<Program> {
    Program::decode(&mut Reader(bytes)).ok()
}

pub fn encode(value: &impl Encode, buffer: Vec<u8>) -> Vec<u8> {
    let mut writer = Writer(buffer);
    _ = value.encode(&mut writer);
    writer.0
}

/// The writer of cbor4ii can fail, which adds a check after each of a tree's many small values.
struct Writer(Vec<u8>);

impl Write for Writer {
    type Error = Infallible;

    #[inline]
    fn push(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.extend_from_slice(bytes);
        Ok(())
    }
}

/// A diagnostic, because the host shows a panic as a version mismatch.
pub fn report(span: Span, message: &str) {
    let diagnostic = Diagnostic { span: span.into(), ..Diagnostic::new(Level::Error, message) };
    send(__emit_diagnostics, &encode(&diagnostic, Vec::new()));
}

/// Gives the host the transformed tree, and returns the status for success.
pub fn succeed(program: &[u8]) -> u32 {
    send(__set_transform_result, program);
    0
}

/// Fails in the words of every other plugin, so that a search for them finds SWC's advice.
pub fn refuse_encoding() -> u32 {
    let error = PluginError::Deserialize("Failed to deserialize program received from host".into());
    send(__set_transform_result, &encode(&error, Vec::new()));
    1
}

fn ask(question: impl FnOnce(&mut Answer) -> u32) -> Option<Reader<'static>> {
    let mut answer = [0; 2];
    (question(&mut answer) != 0).then(|| {
        let [address, length] = answer;
        // SAFETY: the host has filled this memory, which is never freed.
        Reader(unsafe { std::slice::from_raw_parts(std::ptr::with_exposed_provenance(address), length) })
    })
}

fn send(receiver: unsafe extern "C" fn(*const u8, usize), bytes: &[u8]) {
    // SAFETY: the host copies the bytes before it returns.
    unsafe { receiver(bytes.as_ptr(), bytes.len()) }
}
