//! Handles and places.

use measure::{place, prelude::*};

#[derive(Debug, PartialEq)]
struct Key(u8);

#[derive(Measured)]
struct Lock {
    #[measure(check = |key| if key.0 > 0 { Ok(()) } else { Err("blank") })]
    key: Key,
    #[measure(max = 9)]
    pins: u8,
    #[measure]
    next: Option<Box<Lock>>,
}

fn lock() -> Lock {
    Lock { key: Key(1), pins: 5, next: None }
}

#[test]
fn a_handle_needs_no_clone_to_read_and_replace() {
    let mut lock = lock();
    assert_eq!(lock.key_mut().replace(Key(2)).unwrap(), Key(1));
    assert!(lock.key_mut().set(Key(0)).is_err());
    assert_eq!(lock.key_mut().read(|key| key.0), 2);
}

#[test]
fn handles_and_variables_are_the_same_dyn_place() {
    let (mut lock, mut spare) = (lock(), 5);
    let places: [&mut dyn Place<u8>; 2] = [&mut lock.pins_mut(), &mut place(&mut spare)];
    assert_eq!(places.map(|pins| pins.update(|pins| *pins *= 2).is_ok()), [false, true]);
    assert_eq!((lock.pins, spare), (5, 10));
}

#[test]
fn an_unguarded_handle_walks_a_linked_list() {
    let mut head = Lock { next: Some(Box::new(lock())), ..lock() };
    let mut link = head.next_mut().into_mut();
    while let Some(lock) = link {
        link = lock.next_mut().into_mut();
    }
    *link = Some(Box::new(Lock { pins: 7, ..lock() }));
    assert_eq!(head.next.unwrap().next.unwrap().pins, 7);
}
