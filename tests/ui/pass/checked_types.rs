//! The derive checks some field types through a type alias. A suitable type is not affected by it.
#![deny(warnings)]

use measure::prelude::*;
use measure::units::MILLIMETERS;

type Count = u16;

#[derive(Measured)]
#[measure(default)]
pub struct Node {
    #[measure(nested)]
    children: Vec<Node>,
    #[measure(nested)]
    next: Option<Box<Self>>,
    #[measure(default = ["1 m"])]
    lengths: Vec<Length>,
    #[measure(unit = "mm", max = 2 * 5, default = 3)]
    width: Count,
}

#[derive(Measured)]
pub struct Wrapper<T: Measured> {
    #[measure(nested)]
    inner: T,
}

fn main() {
    let node = Node::default();
    assert_eq!(node.lengths_in(MILLIMETERS), [1000.0]);
    assert_eq!(node.width_in(MILLIMETERS), 3.0);
}
