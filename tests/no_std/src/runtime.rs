//! The panic handler and the output that `std` would otherwise supply, built on the C library.

use core::fmt::{self, Write};

unsafe extern "C" {
    safe fn putchar(byte: i32) -> i32;
    safe fn exit(status: i32) -> !;
}

struct Output;

impl Write for Output {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes().for_each(|byte| _ = putchar(byte.into()));
        Ok(())
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    let _ = writeln!(Output, "{info}");
    exit(1)
}

/// The host's `core` is built for unwinding, so it refers to this symbol. Nothing calls it.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
