//! Keeps a linked list sorted by writing through handles.
//!
//! `node.next_mut()` and `place(&mut head)` are both a `Place<Link>`, so inserting or removing at
//! the head needs no special case.

use measure::prelude::*;
use measure::{Error, Unguarded, place};

type Link = Option<Box<Node>>;

#[derive(Measured)]
struct Node {
    #[measure]
    value: u32,
    #[measure]
    next: Link,
}

/// Finds the link to the first node whose value is at least `value`, or else the empty last link.
fn seek(mut link: Unguarded<'_, Link>, value: u32) -> Unguarded<'_, Link> {
    while link.as_ref().is_some_and(|node| node.value() < value) {
        link = link.into_mut().as_mut().expect("a node was just seen").next_mut();
    }
    link
}

/// Inserts a node before the node that `link` points to.
fn insert(mut link: impl Place<Link>, value: u32) -> Result<(), Error> {
    let next = link.replace(None)?;
    link.set(Some(Box::new(Node { value, next })))
}

/// Removes the node that `link` points to.
fn unlink(mut link: impl Place<Link>) -> Result<(), Error> {
    let next = link.replace(None)?.and_then(|node| node.next);
    link.set(next)
}

fn values(head: &Link) -> Vec<u32> {
    std::iter::successors(head.as_ref(), |node| node.next().as_ref())
        .map(|node| node.value())
        .collect()
}

fn main() -> Result<(), Error> {
    let mut head = None;
    for value in [30, 10, 40, 20] {
        insert(seek(place(&mut head), value), value)?;
    }
    println!("sorted:   {:?}", values(&head));
    for value in [10, 30] {
        unlink(seek(place(&mut head), value))?;
    }
    println!("unlinked: {:?}", values(&head));
    Ok(())
}
