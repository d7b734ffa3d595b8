//! Parses the markup of the page's own sentences: TeX between dollar signs, and `*…*` around a newly defined term.

/// A formula in a line of text, with the punctuation that must stay on its line.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct InlineFormula {
    pub opening: String,
    pub tex: String,
    pub closing: String,
}

impl InlineFormula {
    /// Takes any opening bracket or quotation mark off the end of the words before the formula.
    pub fn after(words: &mut String, tex: String) -> Self {
        let opening = words.split_off(words.trim_end_matches(['(', '“']).len());
        Self { opening, tex, closing: String::new() }
    }

    /// Takes any punctuation off the start of the words after the formula, and returns the rest.
    pub fn close_with<'a>(&mut self, words: &'a str) -> &'a str {
        let rest = words.trim_start_matches(['.', ',', ';', ':', '?', ')', '”']);
        self.closing += &words[..words.len() - rest.len()];
        rest
    }
}

#[derive(Debug, PartialEq)]
pub(crate) enum Piece {
    Words(String),
    Term(String),
    Formula(InlineFormula),
}

/// Escapes a user's text, so that none of it is read as markup.
pub(crate) fn literal(text: &str) -> String {
    text.replace('\\', r"\\").replace('$', r"\$").replace('*', r"\*")
}

/// Rewrites numbers such as `1e−4` with powers of ten, because in a formula they would read as 1·e minus 4.
fn with_powers_of_ten(tex: &str) -> String {
    let mut parts = tex.split('e');
    let mut result = parts.next().unwrap_or_default().to_string();
    for part in parts {
        let unsigned = part.strip_prefix('−').unwrap_or(part);
        let rest = unsigned.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let is_exponent = rest.len() < unsigned.len() && result.ends_with(|letter: char| letter.is_ascii_digit());
        result += &match is_exponent {
            true => format!(r"{{\times}}10^{{{}}}{{}}{rest}", &part[..part.len() - rest.len()]),
            false => format!("e{part}"),
        };
    }
    result
}

pub(crate) fn pieces(mut text: &str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut words = String::new();
    let mut is_in_term = false;
    while let Some(letter) = text.chars().next() {
        text = &text[letter.len_utf8()..];
        if let ('$', Some((tex, rest))) = (letter, text.split_once('$')) {
            let mut formula = InlineFormula::after(&mut words, with_powers_of_ten(tex));
            text = formula.close_with(rest);
            pieces.extend([Piece::Words(std::mem::take(&mut words)), Piece::Formula(formula)]);
        } else if letter == '*' {
            let finished = std::mem::take(&mut words);
            pieces.push(if is_in_term { Piece::Term(finished) } else { Piece::Words(finished) });
            is_in_term = !is_in_term;
        } else if letter == '\\' && text.starts_with(['\\', '$', '*']) {
            words += &text[..1];
            text = &text[1..];
        } else {
            words.push(letter);
        }
    }
    pieces.push(Piece::Words(words));
    pieces
}

/// Converts every formula in the text, and returns the first error.
#[cfg(test)]
pub(crate) fn check_prose(text: &str) -> Result<(), String> {
    pieces(text).iter().try_for_each(|piece| match piece {
        Piece::Formula(formula) => {
            super::tex::mathml(&formula.tex, false).map(drop).map_err(|cause| format!("{cause} in {text}"))
        }
        Piece::Words(_) | Piece::Term(_) => Ok(()),
    })
}

#[test]
fn a_sentence_is_cut_into_words_terms_and_formulas() {
    let formula = InlineFormula { opening: "(".into(), tex: r"e < 2{\times}10^{−4}{}".into(), closing: "),".into() };
    let words = |text: &str| Piece::Words(text.into());
    assert_eq!(
        pieces(&format!("a *b* ($e < 2e−4$), {}", literal(r"$1*\"))),
        [words("a "), Piece::Term("b".into()), words(" "), Piece::Formula(formula), words(r" $1*\")]
    );
}
