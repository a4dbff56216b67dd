//! A table's bytes as UTF-8, in which a separator is never a part of another character.

use std::io::{self, Read};

use encoding_rs::{Decoder, DecoderResult, UTF_8};
use measure_core::__private::table::TableError;
use measure_core::Error;

use super::encoding::Standard;

const CHUNK: usize = 32 * 1024;

/// How many bytes an encoding is chosen from, and how many of those may stand before the first that
/// is not ASCII.
const WINDOW: usize = 64 * 1024;
const CONTEXT: usize = 256;

/// No valid UTF-8 has this byte, so it marks a cell that could not be decoded.
const BROKEN: u8 = 0xff;

/// Where more of a table comes from.
pub(crate) trait ByteSource {
    /// Adds more of the table to `out`, and says whether there was any.
    fn append(&mut self, out: &mut Vec<u8>) -> Result<bool, Error>;
}

pub(crate) struct Bytes<R> {
    input: R,
    raw: Vec<u8>,
    decoding: Decoding,
    /// How the input ended, once it has. A failure waits until what came before it has been passed
    /// on.
    end: Option<Result<(), Error>>,
}

pub(crate) enum Decoding {
    Utf8,
    Other(Decoder),
    /// All that has been passed on was ASCII.
    Unknown(Undecided),
}

/// Chooses an encoding from bytes that are not all ASCII, and the headers that may be among them.
type Chooser = fn(&[u8], &[String]) -> Standard;

/// The bytes that wait for their encoding to be chosen.
pub(crate) struct Undecided {
    held: Vec<u8>,
    is_ascii: bool,
    choose: Chooser,
    headers: Vec<String>,
}

impl<R> Bytes<R> {
    /// Returns the text of `start`, which was read from `input`, and the source of the rest.
    pub fn open(start: &[u8], input: R, mut decoding: Decoding) -> (Vec<u8>, Self) {
        let mut text = Vec::new();
        decoding.pass(start, false, &mut text);
        (text, Self { input, raw: vec![0; CHUNK], decoding, end: None })
    }

    /// The name of the encoding, once it is known.
    pub fn encoding(&self) -> Option<&'static str> {
        match &self.decoding {
            Decoding::Utf8 => Some(UTF_8.name()),
            Decoding::Other(decoder) => Some(decoder.encoding().name()),
            Decoding::Unknown(_) => None,
        }
    }
}

impl<R: Read> ByteSource for Bytes<R> {
    fn append(&mut self, out: &mut Vec<u8>) -> Result<bool, Error> {
        let before = out.len();
        while out.len() == before {
            if let Some(end) = &self.end {
                return end.clone().map(|()| false);
            }
            let count = match self.input.read(&mut self.raw) {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
                Ok(count @ 1..) => count,
                outcome => {
                    self.end = Some(outcome.map(drop).map_err(Error::io));
                    0
                }
            };
            self.decoding.pass(&self.raw[..count], count == 0, out);
        }
        Ok(true)
    }
}

impl Decoding {
    /// Passes on ASCII, and calls `choose` when other bytes come.
    pub fn later(choose: Chooser, headers: Vec<String>) -> Self {
        Self::Unknown(Undecided { held: Vec::new(), is_ascii: true, choose, headers })
    }

    pub fn of(encoding: Standard) -> Self {
        match encoding == UTF_8 {
            true => Self::Utf8,
            false => Self::Other(encoding.new_decoder_without_bom_handling()),
        }
    }

    fn pass(&mut self, raw: &[u8], is_last: bool, out: &mut Vec<u8>) {
        match self {
            Self::Utf8 => out.extend_from_slice(raw),
            Self::Other(decoder) => decode(decoder, raw, is_last, out),
            Self::Unknown(undecided) => {
                if let Some(encoding) = undecided.take(raw, is_last, out) {
                    let held = std::mem::take(&mut undecided.held);
                    *self = Self::of(encoding);
                    self.pass(&held, is_last, out);
                }
            }
        }
    }
}

impl Undecided {
    /// Passes on the lines of ASCII, and holds the rest until there is enough to choose from.
    fn take(&mut self, raw: &[u8], is_last: bool, out: &mut Vec<u8>) -> Option<Standard> {
        let is_break = |byte: &u8| matches!(byte, b'\n' | b'\r');
        self.held.extend_from_slice(raw);
        if self.is_ascii {
            self.is_ascii = raw.is_ascii();
            let other =
                (!self.is_ascii).then(|| self.held.iter().position(|byte| !byte.is_ascii()));
            let ascii = &self.held[..other.flatten().unwrap_or(self.held.len())];
            let context = ascii.iter().rev().take(CONTEXT).take_while(|byte| !is_break(byte));
            let passed = ascii.len() - context.count();
            out.extend(self.held.drain(..passed));
        }
        if !is_last && self.held.len() < WINDOW {
            return None;
        }
        // Whole lines, so that no character is cut in two.
        let window = self.held.get(..WINDOW).map_or(&self.held[..], |window| {
            let end = window.iter().rposition(is_break).filter(|end| *end > CONTEXT);
            &window[..end.unwrap_or(WINDOW)]
        });
        Some((self.choose)(window, &self.headers))
    }
}

fn decode(decoder: &mut Decoder, mut raw: &[u8], is_last: bool, out: &mut Vec<u8>) {
    let mut text = [0; 4096];
    loop {
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(raw, &mut text, is_last);
        out.extend_from_slice(&text[..written]);
        raw = &raw[read..];
        match result {
            DecoderResult::InputEmpty => return,
            DecoderResult::Malformed(..) => out.push(BROKEN),
            DecoderResult::OutputFull => {}
        }
    }
}
