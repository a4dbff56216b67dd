//! Sends each line of a script to the settings, and prints the answers and the most stack that one took.
//!
//! `sizes.rs` appends the type `Drive`, a `SCRIPT` and a function `answer`.

#![no_std]
#![no_main]
#![allow(unused)]

use core::fmt::Write;
use core::hint::black_box;

use cortex_m_semihosting::{debug, hio};

const UNTOUCHED: u8 = 0xa7;
const MOST_STACK: usize = 32 * 1024;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut host, mut drive) = (hio::hstdout().unwrap(), Drive::default());
    let bottom = (cortex_m::register::msp::read() as usize - MOST_STACK) as *mut u8;
    // SAFETY: this memory is below the stack pointer, and the program has no heap and no interrupts.
    for offset in 0..MOST_STACK {
        unsafe { bottom.add(offset).write_volatile(UNTOUCHED) };
    }

    // A pointer keeps the function's frame apart from this one.
    let answer: fn(&mut Drive, &str, &mut hio::HostStream) -> Option<()> = black_box(answer);
    for line in black_box(SCRIPT) {
        answer(&mut drive, line, &mut host);
    }

    let mut untouched = 0;
    // SAFETY: as above.
    while untouched < MOST_STACK && unsafe { bottom.add(untouched).read_volatile() } == UNTOUCHED {
        untouched += 1;
    }
    let _ = writeln!(host, "{}", MOST_STACK - untouched);
    debug::exit(debug::EXIT_SUCCESS);
    loop {}
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    debug::exit(debug::EXIT_FAILURE);
    loop {}
}
