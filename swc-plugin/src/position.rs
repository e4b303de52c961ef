//! The file's text, and positions in it.

use std::cell::OnceCell;

use swc_common::{BytePos, Span};

use crate::host::{File, file_at};

/// Asks the host for the text once, and only if it is needed: every question is a slow call out of Wasm.
#[derive(Default)]
pub struct Code {
    file: OnceCell<File>,
    line_starts: OnceCell<Vec<usize>>,
}

impl Code {
    /// `line:column`, both from 1. The column counts UTF-16 units, as JavaScript does.
    pub fn position_of(&self, position: BytePos) -> String {
        let Some((text, offset)) = self.locate(position) else {
            return "1:1".into();
        };
        let line_starts = self.line_starts.get_or_init(|| line_starts(text));
        let line = line_starts.partition_point(|&start| start <= offset);
        let column = text[line_starts[line - 1]..offset].encode_utf16().count() + 1;
        format!("{line}:{column}")
    }

    pub fn text_from(&self, position: BytePos) -> &str {
        self.locate(position).map_or("", |(text, offset)| &text[offset..])
    }

    pub fn text_of(&self, span: Span) -> &str {
        self.text_from(span.lo).get(..span.hi.0.saturating_sub(span.lo.0) as usize).unwrap_or_default()
    }

    /// None for a node that an earlier transform made up.
    fn locate(&self, position: BytePos) -> Option<(&str, usize)> {
        if position.is_dummy() || position.is_reserved_for_comments() {
            return None;
        }
        let file = self.file.get_or_init(|| file_at(position));
        let offset = position.0.checked_sub(file.start.0)? as usize;
        file.text.is_char_boundary(offset).then_some((file.text, offset))
    }
}

/// SWC's own table of lines knows fewer line terminators than JavaScript and Babel do.
fn line_starts(text: &str) -> Vec<usize> {
    let mut starts = vec![0];
    for (index, character) in text.char_indices() {
        let ends_line = match character {
            '\n' | '\u{2028}' | '\u{2029}' => true,
            '\r' => !text[index..].starts_with("\r\n"),
            _ => false,
        };
        if ends_line {
            starts.push(index + character.len_utf8());
        }
    }
    starts
}
