//! Loads the merged tree, and finds every fault in it.

mod faults;
mod unknown_keys;

use serde::de::DeserializeOwned;

use crate::path::StackPath;
use crate::report::Findings;
use crate::schema::Schema;
use crate::tree::{NodeDeserializer, TreeNode};

/// What a key is that no field has.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum UnknownKeys {
    #[default]
    Refused,
    Allowed,
}

/// Loads `root`, from which it first takes the unknown keys. It is `None` if there is any fault.
pub fn load<T: DeserializeOwned>(
    schema: &Schema,
    root: &mut TreeNode,
    unknown_keys: UnknownKeys,
    findings: &mut Findings,
) -> Option<T> {
    let mut checker = Checker { schema, findings };
    checker.remove_unknown_keys(schema.root, root, StackPath::ROOT, unknown_keys);
    match T::deserialize(NodeDeserializer(root)) {
        Ok(value) => Some(value).filter(|_| !findings.has_fault()),
        Err(error) => {
            checker.explain(schema.root, root, StackPath::ROOT, Some(error));
            None
        }
    }
}

struct Checker<'a> {
    schema: &'a Schema,
    findings: &'a mut Findings,
}
