//! Reads a settings file as text, in UTF-8 or UTF-16, and encodes text back in the same way.

use std::io::{self, Read};

use measure_core::ErrorKind;

use super::{FileLayer, LayerContent};
use crate::report::Report;

/// The size limit of a file or a text.
const MAX_BYTES: usize = 16 << 20;

const BYTE_ORDER_MARK: char = '\u{feff}';

/// How the text of a file is stored. The default is UTF-8 with no byte-order mark.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct FileEncoding {
    units: CodeUnits,
    /// How many byte-order marks the file starts with. There can be several, since some tools add
    /// one without looking for one.
    marks: usize,
}

/// The Unicode encoding of a file, with its byte order.
#[derive(Clone, Copy, Default, PartialEq)]
enum CodeUnits {
    #[default]
    Utf8,
    Utf16Little,
    Utf16Big,
}

/// The text of a file without any byte-order mark, and how the file was encoded.
#[derive(Clone, Default, PartialEq)]
pub struct FileText {
    pub text: String,
    pub encoding: FileEncoding,
}

/// The reason why a file cannot be read as text: the kind of error, and the message.
#[derive(Clone, PartialEq)]
pub struct Unreadable(ErrorKind, String);

impl Unreadable {
    fn too_large() -> Self {
        Self(
            ErrorKind::TooLarge,
            format!("the settings are larger than the limit of {} MiB", MAX_BYTES >> 20),
        )
    }

    /// The error for bytes that are invalid in `encoding`. `valid` is the text before them.
    fn encoding(encoding: &str, valid: &[u8]) -> Self {
        let line = 1 + valid.iter().filter(|byte| **byte == b'\n').count();
        Self(ErrorKind::Syntax, format!("line {line} is not {encoding}: save the file as UTF-8"))
    }

    /// Turns the error into a report about the file called `name`.
    pub fn report(self, name: &str) -> Report {
        Report::of_layer(name, self.0, self.1)
    }

    /// Turns the error into the content of the layer called `name`.
    fn into_content(self, name: &str) -> LayerContent {
        LayerContent::Unreadable { name: name.to_owned(), kind: self.0, message: self.1 }
    }
}

impl FileLayer {
    /// Reads and decodes the file. Returns `None` if it is optional and does not exist.
    pub fn read(&self) -> Result<Option<FileText>, Unreadable> {
        let mut bytes = Vec::new();
        // Limit the read itself, since a device or a pipe has no size and may never end.
        let read = std::fs::File::open(&self.path)
            .and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
        match read {
            Err(cause) if self.is_optional && cause.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(cause) => Err(Unreadable(ErrorKind::Io, format!("cannot read the file: {cause}"))),
            Ok(size) if size > MAX_BYTES => Err(Unreadable::too_large()),
            Ok(_) => FileText::decode(bytes).map(Some),
        }
    }

    /// Turns the result of [`read`](Self::read) into the content of this layer.
    pub fn content(&self, read: Result<Option<FileText>, Unreadable>) -> LayerContent {
        match read {
            Ok(Some(file)) => {
                LayerContent::Toml { name: self.name.clone(), text: file.text.into() }
            }
            Ok(None) => LayerContent::Nothing,
            Err(unreadable) => unreadable.into_content(&self.name),
        }
    }
}

impl LayerContent {
    /// Makes a layer's content from TOML that the program supplies.
    pub fn of_text(name: &str, text: &str) -> Self {
        let text = text.trim_start_matches(BYTE_ORDER_MARK);
        match text.len() > MAX_BYTES {
            true => Unreadable::too_large().into_content(name),
            false => Self::Toml { name: name.to_owned(), text: text.into() },
        }
    }
}

impl FileText {
    /// Detects the encoding and decodes `bytes`. TOML never contains a NUL, so one in the first two
    /// bytes indicates UTF-16 with no byte-order mark.
    fn decode(bytes: Vec<u8>) -> Result<Self, Unreadable> {
        let (units, mut text) = match bytes[..] {
            [0xfe, 0xff, ..] | [0, _, ..] => {
                (CodeUnits::Utf16Big, utf16(&bytes, u16::from_be_bytes)?)
            }
            [0xff, 0xfe, ..] | [_, 0, ..] => {
                (CodeUnits::Utf16Little, utf16(&bytes, u16::from_le_bytes)?)
            }
            _ => (CodeUnits::Utf8, utf8(bytes)?),
        };
        let marks = text.chars().take_while(|it| *it == BYTE_ORDER_MARK).count();
        text.drain(..marks * BYTE_ORDER_MARK.len_utf8());
        Ok(Self { text, encoding: FileEncoding { units, marks } })
    }

    /// Encodes the text as the file was encoded. Fails if the result would be too large to read
    /// back.
    pub fn encode(&self) -> Result<Vec<u8>, Unreadable> {
        let mut text = String::from_iter(std::iter::repeat_n(BYTE_ORDER_MARK, self.encoding.marks));
        text.push_str(&self.text);
        let bytes = match self.encoding.units {
            CodeUnits::Utf8 => text.into_bytes(),
            CodeUnits::Utf16Little => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            CodeUnits::Utf16Big => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        };
        if bytes.len() > MAX_BYTES { Err(Unreadable::too_large()) } else { Ok(bytes) }
    }
}

fn utf8(bytes: Vec<u8>) -> Result<String, Unreadable> {
    String::from_utf8(bytes).map_err(|error| {
        Unreadable::encoding("UTF-8", &error.as_bytes()[..error.utf8_error().valid_up_to()])
    })
}

/// Decodes UTF-16. `unit` combines two bytes in the file's byte order.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Unreadable> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    let is_valid = char::decode_utf16(pairs.iter().copied().map(unit))
        .all(|character| character.map(|character| text.push(character)).is_ok());
    match is_valid && odd_byte.is_empty() {
        true => Ok(text),
        false => Err(Unreadable::encoding("UTF-16", text.as_bytes())),
    }
}
