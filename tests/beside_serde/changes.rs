//! Makes input that is nearly valid, by small random changes to valid samples.

use fastrand::Rng;
use serde_json::{Value, json};

/// A seeded source of random changes.
pub struct Changer {
    rng: Rng,
    /// Every value inside the samples, and some of each type.
    values: Vec<Value>,
    /// Every key and string inside the samples.
    words: Vec<String>,
}

impl Changer {
    pub fn new(seed: u64, samples: &[Value]) -> Self {
        let others = json!([null, true, 0, 1, -1, 300, 1.5, "", "7", "other", [], {}]);
        let mut changer = Self { rng: Rng::with_seed(seed), values: Vec::new(), words: Vec::new() };
        samples.iter().chain([&others]).for_each(|sample| changer.learn(sample));
        changer
    }

    /// Adds `value` and everything inside it to the material for changes.
    fn learn(&mut self, value: &Value) {
        self.values.push(value.clone());
        match value {
            Value::String(word) => self.words.push(word.clone()),
            Value::Array(entries) => entries.iter().for_each(|entry| self.learn(entry)),
            Value::Object(pairs) => {
                self.words.extend(pairs.keys().cloned());
                pairs.values().for_each(|value| self.learn(value));
            }
            _ => {}
        }
    }

    fn value(&mut self) -> Value {
        self.rng.choice(&self.values).unwrap().clone()
    }

    fn word(&mut self) -> String {
        self.rng.choice(&self.words).unwrap().clone()
    }

    /// `sample`, with one or two changes anywhere in it.
    pub fn tree(&mut self, sample: &Value) -> Value {
        let mut changed = sample.clone();
        (0..self.rng.u8(1..=2)).for_each(|_| self.change(&mut changed));
        changed
    }

    fn change(&mut self, value: &mut Value) {
        let (step, at) = (self.rng.u8(..10), self.rng.usize(..));
        match value {
            Value::Object(pairs) if !pairs.is_empty() && step < 9 => {
                let key = pairs.keys().nth(at % pairs.len()).unwrap().clone();
                match step {
                    0 => drop(pairs.remove(&key)),
                    1 => drop(pairs.insert(self.word(), self.value())),
                    2 => drop(pairs.remove(&key).map(|value| pairs.insert(self.word(), value))),
                    3 => *value = pairs.values().cloned().collect(),
                    _ => self.change(&mut pairs[&key]),
                }
            }
            Value::Array(entries) if !entries.is_empty() && step < 9 => {
                let at = at % entries.len();
                match step {
                    0 => drop(entries.remove(at)),
                    1 => entries.push(self.value()),
                    2 => entries.swap(0, at),
                    _ => self.change(&mut entries[at]),
                }
            }
            _ => match self.rng.u8(..6) {
                0 => *value = json!([value.take()]),
                1 => *value = json!({ self.word(): value.take() }),
                2 => *value = self.word().into(),
                _ => *value = self.value(),
            },
        }
    }

    /// `text`, with a run of its tokens dropped, repeated or replaced. This makes what a tree
    /// cannot hold, such as a repeated key.
    pub fn text(&mut self, text: &[u8]) -> Vec<u8> {
        let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        let mut tokens: Vec<_> =
            text.chunk_by(|a, b| is_word(a) && is_word(b)).map(Vec::from).collect();
        let start = self.rng.usize(..tokens.len());
        let end = self.rng.usize(start + 1..=tokens.len().min(start + 8));
        match self.rng.u8(..3) {
            0 => drop(tokens.drain(start..end)),
            1 => drop(tokens.splice(start..start, tokens[start..end].to_vec())),
            _ => tokens[start] = self.word().into(),
        }
        tokens.concat()
    }

    /// `bytes`, with one of them dropped, added or changed a little.
    pub fn bytes(&mut self, bytes: &[u8]) -> Vec<u8> {
        let (mut bytes, at) = (bytes.to_vec(), self.rng.usize(..=bytes.len()));
        match (self.rng.u8(..5), bytes.get_mut(at)) {
            (0, Some(_)) => drop(bytes.remove(at)),
            (1, Some(byte)) => *byte = byte.wrapping_add(1),
            (2, Some(byte)) => *byte = byte.wrapping_sub(1),
            // In CBOR these bits are the type of a value.
            (3, Some(byte)) => *byte ^= 0x20 << self.rng.u8(..3),
            _ => bytes.insert(at, self.rng.u8(..4)),
        }
        bytes
    }
}
