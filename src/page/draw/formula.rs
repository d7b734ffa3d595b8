//! Prose with formulas, as HTML with MathML.
//!
//! Between `$` signs: `_` and `^` attach scripts, `{…}` groups, `\frac{a}{b}` and `\sqrt{a}` are as in TeX, `"…"` is
//! upright text, and `@step{…}` gives a symbol the colour of that [`super::Ink`]. In prose, `*…*` marks a new term.

use super::svg::escape;
use std::iter::Peekable;
use std::str::Chars;

type Letters<'a> = Peekable<Chars<'a>>;

/// What may be added to prose as it becomes HTML.
pub(crate) trait Gloss {
    /// The HTML of plain words.
    fn words(&mut self, text: &str) -> String {
        escape(text)
    }

    /// The HTML of a formula, given its source and its MathML.
    fn formula(&mut self, _source: &str, mathml: String) -> String {
        mathml
    }
}

struct NoGloss;

impl Gloss for NoGloss {}

pub(crate) fn prose(text: &str) -> String {
    glossed_prose(text, &mut NoGloss)
}

pub(crate) fn glossed_prose(text: &str, gloss: &mut dyn Gloss) -> String {
    let mut html = String::new();
    let mut rest = text;
    while let Some((before, (source, after))) = rest.split_once('$').and_then(|(a, b)| Some((a, b.split_once('$')?))) {
        // Punctuation is tied to its formula, so that no line breaks between them.
        let (before, opening) = before.split_at(before.trim_end_matches(['(', '“']).len());
        let closing = after.len() - after.trim_start_matches(['.', ',', ';', ':', '?', ')', '”']).len();
        let (closing, after) = after.split_at(closing);
        html += &words(before, gloss);
        let formula = gloss.formula(source, format!("<math>{}</math>", row(&mut source.chars().peekable())));
        html += &format!("<span class=\"tied\">{opening}{formula}{closing}</span>");
        rest = after;
    }
    html + &words(rest, gloss)
}

fn words(text: &str, gloss: &mut dyn Gloss) -> String {
    let part = |(index, part): (usize, &str)| {
        if index % 2 == 1 { format!("<dfn>{}</dfn>", escape(part)) } else { gloss.words(part) }
    };
    text.split('*').enumerate().map(part).collect()
}

fn take_while(letters: &mut Letters, wanted: impl Fn(char) -> bool) -> String {
    std::iter::from_fn(|| letters.next_if(|&letter| wanted(letter))).collect()
}

fn row(letters: &mut Letters) -> String {
    let mut items: Vec<String> = Vec::new();
    loop {
        take_while(letters, char::is_whitespace);
        if letters.peek().is_none() || letters.next_if_eq(&'}').is_some() {
            return format!("<mrow>{}</mrow>", items.concat());
        }
        // A minus is a sign, and sits close, where no operand comes before it.
        let is_sign = items.last().is_none_or(|last| last.starts_with("<mo") && !last.contains([')', '⟩', ']']));
        let mut item = if is_sign && letters.next_if_eq(&'−').is_some() {
            "<mo form=\"prefix\">−</mo>".into()
        } else {
            atom(letters)
        };
        if letters.next_if_eq(&'_').is_some() {
            // Its height is what lowers a subscript where the system has no font for mathematics.
            item = format!("<msub>{item}<mpadded height=\"0.95em\">{}</mpadded></msub>", atom(letters));
        }
        if letters.next_if_eq(&'^').is_some() {
            item = format!("<msup>{item}{}</msup>", atom(letters));
        }
        items.push(item);
    }
}

fn atom(letters: &mut Letters) -> String {
    match letters.next().unwrap_or(' ') {
        '{' => row(letters),
        '@' => format!(
            "<mrow class=\"symbol ink-{}\">{}</mrow>",
            take_while(letters, |letter| letter.is_ascii_lowercase()),
            atom(letters)
        ),
        '\\' => match take_while(letters, |letter| letter.is_ascii_lowercase()).as_str() {
            "frac" => format!("<mfrac>{}{}</mfrac>", atom(letters), atom(letters)),
            "sqrt" => format!("<msqrt>{}</msqrt>", atom(letters)),
            name => format!("<mo form=\"prefix\" rspace=\"0.17em\" movablelimits=\"false\">{name}</mo>"),
        },
        '"' => {
            let text = take_while(letters, |letter| letter != '"');
            letters.next();
            format!("<mtext>{}</mtext>", escape(&text).replace(' ', "\u{a0}"))
        }
        first @ '0'..='9' => {
            let mut number =
                format!("{first}{}", take_while(letters, |letter| letter.is_ascii_digit() || letter == '.'));
            if letters.next_if_eq(&'e').is_some() {
                number += &format!("e{}", take_while(letters, |letter| letter.is_ascii_digit() || letter == '−'));
            }
            format!("<mn>{number}</mn>")
        }
        letter if letter.is_alphabetic() && letter != 'Σ' => format!("<mi>{letter}</mi>"),
        tight @ ('‖' | '°' | '/' | 'Σ') => format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{tight}</mo>"),
        symbol => format!("<mo stretchy=\"false\">{}</mo>", escape(symbol.encode_utf8(&mut [0; 4]))),
    }
}

#[test]
fn formulas_become_mathml_and_prose_stays_text() {
    assert_eq!(
        prose("a *<b>* ($@step{v}^2 < \\sqrt{1.5}$), c"),
        "a <dfn>&lt;b&gt;</dfn> <span class=\"tied\">(<math><mrow><msup><mrow class=\"symbol ink-step\">\
         <mrow><mi>v</mi></mrow></mrow><mn>2</mn></msup><mo stretchy=\"false\">&lt;</mo>\
         <msqrt><mrow><mn>1.5</mn></mrow></msqrt></mrow></math>),</span> c"
    );
}
