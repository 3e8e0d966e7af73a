//! One line of a sequence, such as `TexSubImage1D TEXTURE_1D 0 2 5 RGB FLOAT 7`.
//!
//! An argument is a number or an enum. For a pointer it is `null`, or the values that its array
//! repeats, joined by commas. For untyped memory it is the seed of the data, or the offset if a
//! buffer is bound.

use crate::catalog::{ENUMS, FUNCTIONS, Function, Passed};

pub struct Call {
    pub function: &'static Function,
    /// A null pointer has no numbers.
    pub arguments: Vec<Vec<f64>>,
}

pub fn number(word: &str) -> Option<f64> {
    ENUMS.get(word).map(|it| it.0.into()).or_else(|| word.parse().ok())
}

impl Call {
    pub fn parse(line: &str) -> Option<Self> {
        let mut words = line.split(' ');
        let function = FUNCTIONS.get(words.next()?)?;
        let arguments = function.parameters.iter().map(|parameter| match words.next()? {
            "null" if parameter.passed != Passed::ByValue => Some(Vec::new()),
            word if parameter.passed != Passed::ByValue => word.split(',').map(number).collect(),
            word => Some(vec![parameter.of.wrap(number(word)?)]),
        });
        Some(Self { function, arguments: arguments.collect::<Option<_>>()? })
    }

    /// Whether the function's name holds any of `parts`.
    pub fn is(&self, parts: &[&str]) -> bool {
        parts.iter().any(|part| self.function.name.contains(part))
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.function.parameters.iter().position(|it| it.name == name)
    }

    pub fn get(&self, name: &str) -> Option<i64> {
        Some(*self.arguments[self.position(name)?].first()? as i64)
    }

    /// Zero if it is absent.
    pub fn token(&self, name: &str) -> u32 {
        self.get(name).unwrap_or(0) as u32
    }

    /// Zero if it is negative or absent.
    pub fn count(&self, name: &str) -> usize {
        self.get(name).unwrap_or(0).max(0) as usize
    }

    /// Lowers each number of an argument, if there is one, to `most`.
    pub fn limit(&mut self, name: &str, most: usize) {
        if let Some(index) = self.position(name) {
            self.arguments[index].iter_mut().for_each(|it| *it = it.min(most as f64));
        }
    }

    pub fn set(&mut self, name: &str, number: usize) {
        if let Some(index) = self.position(name) {
            self.arguments[index] = vec![number as f64];
        }
    }

    /// With 1 along the axes that the call lacks.
    pub fn size(&self) -> [usize; 3] {
        ["width", "height", "depth"].map(|name| self.get(name).unwrap_or(1).max(0) as usize)
    }
}
