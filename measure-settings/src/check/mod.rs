//! Deserializes the merged tree into the settings type, and collects the faults if that fails.

mod faults;
mod unknown_keys;
mod wrong_type;

use serde::de::DeserializeOwned;

use crate::path::StackPath;
use crate::report::Findings;
use crate::schema::Schema;
use crate::tree::{NodeDeserializer, TreeNode};

/// How a key that matches no field is treated.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum UnknownKeys {
    /// The key is a fault.
    #[default]
    Refused,
    /// The key is ignored, with a warning.
    Allowed,
}

/// Removes the unknown keys from `root`, and deserializes the rest. Returns `None` if `findings`
/// then has any fault, including one that it had before.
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
            checker.report_faults(schema.root, root, StackPath::ROOT, Some(error));
            None
        }
    }
}

/// Traverses a tree along with its schema, and adds what is wrong to `findings`.
struct Checker<'a> {
    schema: &'a Schema,
    findings: &'a mut Findings,
}
