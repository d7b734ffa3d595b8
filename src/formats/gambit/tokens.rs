//! The tokeniser for both Gambit formats.

use crate::Result;
use crate::error::{Error, quoted, require};
use crate::formats::escapes::parse_unicode_escape;
use crate::formats::number;

/// A cursor over words, quoted strings and braces. Commas count as spaces.
pub(super) struct Tokens<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    /// Reads a file's header (`NFG 1 R "title" { "player" … }`), and returns the two players' names.
    pub fn open(text: &'a str, version: &str) -> Result<(Self, [String; 2])> {
        let mut tokens = Self { text, rest: text };
        tokens.word()?;
        let found = tokens.word()?;
        require!(found == version, Unsupported: "this is version {} of the format; only version {version} is \
            known", quoted(found));
        tokens.word()?;
        tokens.string()?;
        let players = tokens.strings()?;
        let count = ["no", "one", "two", "three", "four"]
            .get(players.len())
            .map_or(players.len().to_string(), |&word| word.into());
        let plural = if players.len() == 1 { "" } else { "s" };
        let Ok(players) = players.try_into() else {
            crate::error::refuse!(Unsupported: "the game has {count} player{plural}, not two players")
        };
        Ok((tokens, players))
    }

    /// The byte offset of the next token. It is converted to a line number only for an error message.
    pub fn position(&mut self) -> usize {
        self.peek();
        self.text.len() - self.rest.len()
    }

    pub fn line_at(&self, position: usize) -> String {
        format!("line {}", 1 + self.text[..position].matches('\n').count())
    }

    pub fn fail(&mut self, cause: impl Into<String>) -> Error {
        let position = self.position();
        Error::new(cause).at(self.line_at(position))
    }

    fn expected(&mut self, what: &str) -> Error {
        let found = self.rest.split_whitespace().next().map_or("the end of the file".into(), quoted);
        self.fail(format!("expected {what}, found {found}"))
    }

    pub fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',');
        self.rest.chars().next()
    }

    /// Consumes `symbol` if it comes next, and returns whether it did.
    pub fn consume(&mut self, symbol: char) -> bool {
        let found = self.peek() == Some(symbol);
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    pub fn expect(&mut self, symbol: char) -> Result<()> {
        if self.consume(symbol) { Ok(()) } else { Err(self.expected(&format!("“{symbol}”"))) }
    }

    fn parsed<T>(&mut self, what: &str, parse: impl Fn(&'a str) -> Option<T>) -> Result<T> {
        self.peek();
        let end = self
            .rest
            .find(|letter: char| letter.is_whitespace() || ",{}\"".contains(letter))
            .unwrap_or(self.rest.len());
        let value = parse(&self.rest[..end]).filter(|_| end > 0).ok_or_else(|| self.expected(what))?;
        self.rest = &self.rest[end..];
        Ok(value)
    }

    pub fn word(&mut self) -> Result<&'a str> {
        self.parsed("a word", Some)
    }

    pub fn count(&mut self) -> Result<usize> {
        self.parsed("a whole number", |word| word.parse().ok())
    }

    /// A number, and how it was written.
    pub fn number(&mut self) -> Result<(f64, &'a str)> {
        self.parsed("a finite number", |word| Some((number::parse(word).ok()?, word)))
    }

    pub fn string(&mut self) -> Result<String> {
        self.expect('"')?;
        let (mut text, mut letters) = (String::new(), self.rest.chars());
        loop {
            if let Some((letter, after)) = parse_unicode_escape(letters.as_str()) {
                text.push(letter);
                letters = after.chars();
                continue;
            }
            let Some(letter) = letters.next() else { break };
            match letter {
                '"' => {
                    self.rest = letters.as_str();
                    return Ok(text);
                }
                '\\' if letters.as_str().starts_with(['"', '\\']) => text.extend(letters.next()),
                _ => text.push(letter),
            }
        }
        Err(self.fail("a quotation mark is never closed"))
    }

    pub fn optional_string(&mut self) -> Result<Option<String>> {
        (self.peek() == Some('"')).then(|| self.string()).transpose()
    }

    /// Items between braces.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        const LONGEST: usize = 4_000_000;
        self.expect('{')?;
        let mut items = Vec::new();
        while !self.consume('}') {
            require!(items.len() < LONGEST, TooLarge: "a list has more than {LONGEST} items");
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub fn strings(&mut self) -> Result<Vec<String>> {
        self.list(Self::string)
    }

    pub fn finish(&mut self) -> Result<()> {
        if self.peek().is_none() { Ok(()) } else { Err(self.expected("the end of the file")) }
    }
}
