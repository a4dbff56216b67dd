//! One table, saved in each encoding.

use std::io::{self, Read};

use measure::ErrorKind;
use measure::table::{Encoding, Reader};

use crate::reading::*;

const TABLE: &str = "site;Température (°F);wind (km/h)\r\nÅlesund;68;18\r\n“Sète”;;1,8\r\n";

fn saved() -> [Vec<u8>; 7] {
    let marked = format!("\u{feff}{TABLE}");
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    [
        TABLE.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(TABLE, u16::to_le_bytes),
        utf16(TABLE, u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(TABLE).0.into(),
    ]
}

#[test]
fn each_encoding_gives_the_same_rows_however_its_bytes_arrive() {
    struct Trickle<'a>(&'a [u8]);
    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }
    for bytes in saved() {
        assert_eq!(pairs(&bytes), USUAL);
        let rows = Reader::new().read::<Reading>(Trickle(&bytes)).unwrap();
        let sites: Vec<_> = rows.map(|row| row.unwrap().site.unwrap()).collect();
        assert_eq!(sites, ["Ålesund", "“Sète”"]);
    }
}

#[test]
fn windows_1252_is_found_however_late_it_shows() {
    let table = [b"site,wind (m/s)\n", &b"a,1\n".repeat(40_000)[..], b"S\xe8te,2\n"].concat();
    let rows: Vec<Reading> = all(Reader::new(), table).unwrap();
    assert_eq!(rows[40_000].site.as_deref(), Some("Sète"));
}

#[test]
fn a_named_encoding_beats_the_guess() {
    let rows: Vec<Reading> =
        all(Reader::new().encoding(Encoding::Windows1252), "site,wind (m/s)\né,1\n").unwrap();
    assert_eq!(rows[0].site.as_deref(), Some("Ã©"));
}

#[test]
fn a_cell_in_another_encoding_is_refused() {
    let table = [TABLE.as_bytes(), b"S\xe8te;1;1\n"].concat();
    assert_table_refused(table, ErrorKind::Syntax, "line 4, column 1");
}

#[test]
fn a_file_that_is_not_text_is_named_for_what_it_is() {
    assert_table_refused(b"PK\x03\x04rest", ErrorKind::Unsupported, "workbook");
    assert_table_refused(b"\x1f\x8b\x08rest", ErrorKind::Unsupported, "compressed");
    assert_table_refused(b"\xff\xfe\0\0w\0\0\0", ErrorKind::Unsupported, "UTF-32");
}
