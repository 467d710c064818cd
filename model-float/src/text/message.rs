//! A string that a `const fn` can build, so that an error reads the same at compile time.

use core::fmt::{self, Write};

/// Room for three floats and some words. With one size for all, the printing is linked once.
pub(crate) type Numbers = Message<112>;

/// Holds text of up to `CAPACITY` bytes, and drops what does not fit.
pub(crate) struct Message<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    length: usize,
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; CAPACITY], length: 0 }
    }

    #[inline(never)]
    pub(crate) const fn byte(&mut self, byte: u8) -> &mut Self {
        if self.length < CAPACITY {
            self.bytes[self.length] = byte;
            self.length += 1;
        }
        self
    }

    #[inline(never)]
    pub(crate) const fn text(&mut self, text: &str) -> &mut Self {
        let mut rest = text.as_bytes();
        while let [byte, tail @ ..] = rest {
            self.byte(*byte);
            rest = tail;
        }
        self
    }

    pub(crate) const fn integer(&mut self, negative: bool, mut size: u128) -> &mut Self {
        if negative {
            self.byte(b'-');
        }
        // By subtraction, since a 128-bit division takes kilobytes on a microcontroller.
        let mut length = 1;
        while matches!(10u128.checked_pow(length), Some(place) if place <= size) {
            length += 1;
        }
        while length > 0 {
            length -= 1;
            let (place, mut digit) = (10u128.pow(length), b'0');
            while size >= place {
                (size, digit) = (size - place, digit + 1);
            }
            self.byte(digit);
        }
        self
    }

    pub(crate) const fn bytes(&self) -> &[u8] {
        match self.bytes.split_at_checked(self.length) {
            Some((written, _)) => written,
            None => &[],
        }
    }

    /// Passes on a text that is all ASCII. Unlike `as_str`, it links no UTF-8 validation.
    pub(crate) fn write_ascii(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.bytes().iter().try_for_each(|&byte| f.write_char(byte.into()))
    }

    pub(crate) const fn as_str(&self) -> &str {
        let mut length = self.length;
        // A full buffer may end in the middle of a character.
        while let Some((bytes, _)) = self.bytes.split_at_checked(length) {
            if let Ok(text) = core::str::from_utf8(bytes) {
                return text;
            }
            length = length.wrapping_sub(1);
        }
        ""
    }
}
