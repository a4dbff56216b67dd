//! Endless input is refused after a bounded number of bytes.

use std::io::{self, Read};

use measure::ErrorKind;
use measure::table::Reader;

use crate::fixtures::*;

/// Repeats a text and counts the bytes read. Fails the test if they far exceed every limit.
struct Endless {
    text: &'static str,
    bytes_read: usize,
}

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        assert!(self.bytes_read < 6 << 20, "the reader does not stop");
        for byte in buffer.iter_mut() {
            (*byte, self.bytes_read) =
                (self.text.as_bytes()[self.bytes_read % self.text.len()], self.bytes_read + 1);
        }
        Ok(buffer.len())
    }
}

fn read(start: &str, repeated: &'static str) -> Result<Vec<Reading>, measure::Error> {
    Reader::new().read(start.as_bytes().chain(Endless { text: repeated, bytes_read: 0 }))?.collect()
}

#[test]
fn an_endless_line_is_too_large() {
    for (start, repeated) in
        [("", "x"), ("", ","), ("wind (m/s)\n1\n", "1"), ("wind (m/s)\n\"", "1\n")]
    {
        assert_refused(read(start, repeated), ErrorKind::TooLarge, "1 MiB");
    }
}

#[test]
fn endless_title_rows_are_too_large() {
    for repeated in ["a title\n", "\n", ",,\n", "1,2\n", "Town,North\n"] {
        assert_refused(read("", repeated), ErrorKind::TooLarge, "100 rows");
    }
    let late = format!("{}wind (m/s)\n1\n", "note\n".repeat(101));
    assert_table_refused(late, ErrorKind::TooLarge, "100 rows");
}

#[test]
fn a_row_of_one_mebibyte_is_read() {
    let row = |len: usize| format!("site,wind (m/s)\n{},1\n", "x".repeat(len - 2));
    assert_eq!(air_and_wind(row(1 << 20)), [(None, 1.0)]);
    assert_table_refused(row((1 << 20) + 1), ErrorKind::TooLarge, "line 2");
}

#[test]
fn rows_come_before_the_table_has_ended() {
    let table = b"wind (m/s)\n".chain(Endless { text: "5\n", bytes_read: 0 });
    let rows = Reader::new().read::<Reading>(table).unwrap();
    assert_eq!(rows.take(1000).map(|row| row.unwrap().wind).sum::<f64>(), 5000.0);
}
