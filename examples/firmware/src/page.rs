//! Keeps one page of text across restarts. On a real board, replace this file with a flash driver.

use crc::{CRC_16_IBM_3740, Crc, NoTable};

const CHECKSUM: Crc<u16, NoTable> = Crc::<u16, NoTable>::new(&CRC_16_IBM_3740);

pub type Text = heapless::String<CAPACITY>;
/// With the length and the checksum, a `Page` is 512 bytes.
const CAPACITY: usize = 508;

#[repr(C)]
struct Page {
    length: u16,
    checksum: u16,
    bytes: [u8; CAPACITY],
}

/// The start of the board's external RAM. The `emulate` script, which starts QEMU, keeps that RAM
/// in a file.
const PAGE: *mut Page = 0x2100_0000 as _;

/// Returns the text that was written last, or empty text if there is none. Returns `None` if the
/// page is damaged.
pub fn read() -> Option<Text> {
    // SAFETY: only this file uses that memory, and any bytes are a valid `Page`.
    let page = unsafe { PAGE.read() };
    let bytes = page.bytes.get(..page.length.into())?;
    let is_intact = bytes.is_empty() || CHECKSUM.checksum(bytes) == page.checksum;
    str::from_utf8(bytes).ok().filter(|_| is_intact)?.try_into().ok()
}

pub fn write(text: &Text) {
    let (length, checksum) = (text.len() as u16, CHECKSUM.checksum(text.as_bytes()));
    let mut page = Page { length, checksum, bytes: [0; CAPACITY] };
    page.bytes[..text.len()].copy_from_slice(text.as_bytes());
    // SAFETY: as in `read`.
    unsafe { PAGE.write(page) }
}
