//! The file's text, and positions in it.

use std::cell::OnceCell;

use swc_common::{BytePos, Span};

use crate::host::{File, file_at};

/// Asks the host for the text once, and only if it is needed: every question is a slow call out of Wasm.
#[derive(Default)]
pub struct Code {
    file: OnceCell<File>,
    landmarks: OnceCell<Landmarks>,
}

impl Code {
    /// `line:column`, both from 1. The column counts UTF-16 units, as JavaScript does.
    pub fn position_of(&self, position: BytePos) -> String {
        let (line, column) = self.locate(position).map_or((1, 1), |(text, offset)| {
            self.landmarks.get_or_init(|| landmarks_in(text)).position_of(offset)
        });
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

/// What turns an offset into a position without reading the text again, however long its line is.
struct Landmarks {
    /// SWC's own table of lines knows fewer line terminators than JavaScript and Babel do.
    line_starts: Vec<usize>,
    /// For each character beyond ASCII: its offset, and by how much the bytes up to its end outnumber the units.
    surpluses: Vec<(usize, usize)>,
}

impl Landmarks {
    fn position_of(&self, offset: usize) -> (usize, usize) {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        (line, self.units_before(offset) - self.units_before(self.line_starts[line - 1]) + 1)
    }

    fn units_before(&self, offset: usize) -> usize {
        let before = &self.surpluses[..self.surpluses.partition_point(|&(at, _)| at < offset)];
        offset - before.last().map_or(0, |&(_, surplus)| surplus)
    }
}

fn landmarks_in(text: &str) -> Landmarks {
    let (mut line_starts, mut surpluses, mut surplus) = (vec![0], Vec::new(), 0);
    let mut rest = text;
    while let Some(skipped) = rest.bytes().position(|byte| !(b' '..=b'~').contains(&byte)) {
        let offset = text.len() - rest.len() + skipped;
        let mut characters = rest[skipped..].chars();
        let character = characters.next().unwrap_or_default();
        rest = characters.as_str();
        if !character.is_ascii() {
            surplus += character.len_utf8() - character.len_utf16();
            surpluses.push((offset, surplus));
        }
        if matches!(character, '\n' | '\u{2028}' | '\u{2029}')
            || (character == '\r' && !rest.starts_with('\n'))
        {
            line_starts.push(offset + character.len_utf8());
        }
    }
    Landmarks { line_starts, surpluses }
}
