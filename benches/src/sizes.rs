//! What the library adds to a `no_std` program, optimized for size.

use crate::report::{bytes, row};
use crate::scratch::{Crate, measure};

const PROFILE: &str = "[profile.release]\nopt-level = \"s\"\nlto = true\ncodegen-units = 1\npanic = \"abort\"\nstrip = true";

const PRELUDE: &str = r#"
#![no_std]
#![no_main]
#![allow(unused)]

use core::hint::black_box;
use measure::{prelude::*, units::*};

#[link(name = "c")]
unsafe extern "C" {}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[derive(Measured)]
struct Rod {
    #[measure(unit = "mm", min = 0, max = "2 m")]
    length: f64,
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let mut rod = Rod { length: black_box(1.0) };
"#;

const PROGRAMS: [(&str, &str); 4] = [
    ("no use of the library", "black_box(rod.length);"),
    (
        "a checked setter and `x_in`, constant units",
        "black_box(rod.set_length((black_box(5.0), FEET)).is_ok()); black_box(rod.length_in(INCHES));",
    ),
    ("`Length::parse`", "black_box(Length::parse(black_box(\"5 ft\")).ok());"),
    (
        "`set_by_name`",
        "black_box(rod.set_by_name(black_box(\"length\"), black_box(\"5 ft\")).is_ok());",
    ),
];

/// The bytes that a 64-bit ELF file loads into memory, without the padding between its segments.
fn loaded(elf: &[u8]) -> usize {
    let number = |at: usize, len: usize| {
        elf[at..at + len].iter().rfold(0, |n, &byte| n << 8 | usize::from(byte))
    };
    let headers = (0..number(0x38, 2)).map(|index| number(0x20, 8) + index * number(0x36, 2));
    headers.filter(|&at| number(at, 4) == 1).map(|at| number(at + 0x20, 8)).sum()
}

pub fn run() {
    for (work, body) in PROGRAMS {
        let manifest = format!("{}\n{PROFILE}", measure(false));
        let scratch = Crate::new("size", &manifest, &format!("{PRELUDE}{body} 0 }}"));
        let binary = std::fs::read(scratch.release_binary()).unwrap();
        let has_names = binary.windows(7).any(|bytes| bytes == b"furlong");
        let has_names = if has_names { "yes" } else { "no" };
        row(
            ["`no_std` program", "size", "links the names"],
            [work, &bytes(loaded(&binary)), has_names],
        );
    }
}
