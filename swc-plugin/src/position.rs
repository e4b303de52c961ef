//! The file's text, and positions in it.

use std::cell::OnceCell;

use swc_common::{BytePos, Span};

use crate::host::{File, file_at};

/// Asks the host for the text once, and only if it is needed: every question is a slow call out of Wasm.
#[derive(Default)]
pub struct Code {
    file: OnceCell<File>,
    landmarks: OnceCell<Vec<Landmark>>,
}

impl Code {
    /// `line:column`, both from 1. The column counts UTF-16 units, as JavaScript does.
    pub fn position_of(&self, position: BytePos) -> String {
        let Some((text, offset)) = self.locate(position) else { return "1:1".into() };
        let landmarks = self.landmarks.get_or_init(|| landmarks_in(text));
        let near = landmarks[landmarks.partition_point(|landmark| landmark.offset <= offset) - 1];
        format!("{}:{}", near.line, near.column + offset - near.offset)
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

/// A place from which each byte is one column, up to the next such place.
#[derive(Clone, Copy)]
struct Landmark {
    offset: usize,
    line: usize,
    column: usize,
}

const START: Landmark = Landmark { offset: 0, line: 1, column: 1 };

/// The start of each line, and the end of each character beyond ASCII. SWC's own table of lines knows fewer line
/// terminators than JavaScript and Babel do.
fn landmarks_in(text: &str) -> Vec<Landmark> {
    let (mut landmarks, mut last) = (vec![START], START);
    while let Some(skipped) = text[last.offset..].bytes().position(|byte| !(b' '..=b'~').contains(&byte)) {
        let rest = &text[last.offset + skipped..];
        let character = rest.chars().next().unwrap_or_default();
        last.offset += skipped + character.len_utf8();
        last.column += skipped + character.len_utf16();
        if is_line_end(character) && !rest.starts_with("\r\n") {
            (last.line, last.column) = (last.line + 1, 1);
        }
        landmarks.push(last);
    }
    landmarks
}

pub fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}
