//! Parsing valid text and formatting quantities do not allocate.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io::Write;

use measure::{Preferences, convert, prelude::*};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call goes on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller keeps the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the pointer came from `System`, with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn parsing_and_writing_do_not_allocate() {
    let before = ALLOCATIONS.get();
    for text in ["12.5 ft", "5' 3 1/2\"", "1.234,5×10³ KM", "1:30:00", "4 Btu/(h ft² °F)"] {
        let quantity = AnyQuantity::parse(text).unwrap();
        write!(&mut [0; 256][..], "{quantity:>30} {quantity:#}").unwrap();
    }
    Torque::parse("250nm").unwrap();
    for text in ["P1DT2H", "2 days, 3:04:05", "1H30M"] {
        Time::parse(text).unwrap();
    }
    Resistance::parse("2k2").unwrap();
    Pace::parse("4:45/km").unwrap();
    Volume::parse("2 gal (UK)").unwrap();
    for text in ["1,480 ft (451 m)", "6 ft/183 cm", "１２ ｍ"] {
        Length::parse(text).unwrap();
    }
    convert("212 F", "C").unwrap();
    let speed = Speed::parse("3 m/h").unwrap().to_preferred(&Preferences::US).significant(2);
    assert!(speed.to_any().kind().unwrap().units().count() > 1);
    assert_eq!(ALLOCATIONS.get(), before);
}
