//! Matrices in programs' text and in exchange formats.

use super::*;

#[test]
fn signs_factors_and_transposition_are_applied() {
    for text in [
        "A = -np.array([[-6, 2], [4, -1]])",
        "A = 2*np.array([[3, -1], [-2, 0.5]], dtype=float)",
        "A = np.array(\n    [[6, -2], [-4, 1]]\n).T\nA = A.T\nB = 3",
        "A = [-6 4; 2 -1];\nA = -A';",
        ">> A = (1/2) .* [12 -4; -8 2]",
        "-[-6 2; 4 -1]",
        "A = np.array([[600, -200], [-400, 100]]) / 100",
        "A = [-6 2; 4 -1] * -1;",
        "A = 3 * [8 -16/3; -8/3 4/3]' ./ 2 .* (1/2) % scaled",
        "A = [12 -4; -8 2]\nA = A / 2",
        "double A[2][2] = {{6, -2}, {-4, 1}};",
        "np.transpose([[6, -4], [-2, 1]])",
        "Transpose[{{6, -4}, {-2, 1}}] // MatrixForm",
        "A <- t(matrix(c(6, -2, -4, 1), 2))",
        "A <- -matrix(c(-6, 2, 4, -1), 2, 2, T)",
        "matrix(2*c(3, -1, -2, 0.5), ncol = 2, b = TRUE)",
        "matrix(nrow = 2, c(6, -4, -2, 1), 2, FALSE)",
        "as.matrix(rbind(up = c(6, -2), down = c(-4, 1)))",
        "$A = -\\frac{1}{2} \\cdot \\begin{bmatrix} -12 & 4 \\\\ 8 & -2 \\end{bmatrix}$",
        "\\[ 2 \\left( \\begin{array}{rr} 3 & -2 \\\\ -1 & 0.5 \\end{array} \\right)^{\\top} \\]",
    ] {
        assert_reads(text, &[], "6,-2;-4,1");
    }
    assert!(
        read_as("\\begin{pmatrix} & & 1 \\\\ \\end{pmatrix}^T", "top=numbers,left=numbers")
            .unwrap_err()
            .to_string()
            .contains("row 1, column 1 is empty")
    );
    assert_reads("A = 3*[0.1 1/3]", &[], "0.3,1");
}

#[test]
fn other_operations_are_refused_by_name() {
    for (text, name) in [
        ("A = np.exp([[1, 2], [3, 4]])", "np.exp("),
        ("A = 1 - np.array([[1, 2], [3, 4]])", "1 - np.array("),
        ("A = -\n1 2\n3 4", "A = -"),
        ("A = k*[1 2; 3 4]", "k*"),
        ("A += [[1, 2], [3, 4]]", "A +="),
        ("np.array([1, 2, 3, 4]).reshape(2, 2)", ".reshape(2, 2)"),
        ("np.array([[1, 2], [3, 4]])[::-1]", "[::-1]"),
        ("np.array([[1, 2], [3, 4]]) @ B", "@ B"),
        ("np.array([[1, 2], [3, 4]]) // 2", "// 2"),
        ("A = [1 2; 3 4].^2", ".^2"),
        ("A = [1 2; 3 4] / 0", "/ 0"),
        ("A = [1 2; 3 4] / 2^3", "/ 2^3"),
        ("A = [1 2; 3 4] * 2'", "* 2'"),
        ("A = [1 2; 3 4] / 2 - 1", "- 1"),
        ("A = np.array([[1, 2], [3, 4]]) / 2 ** 3", "** 3"),
        ("A = [1:3; 4:6]", "“1:3” is a range"),
        ("pd.DataFrame({'L': [1, 3], 'R': [2, 4]})", "“L” is a dictionary's key"),
        ("A = np.array([[1, 2], [3, 4]])\nnp.fill_diagonal(A, 0)", "fill_diagonal(A, 0)” changes"),
        ("m <- matrix(c(1, 2, 3, 4), 2)\ndiag(m) <- 0", "diag(m) <- 0” changes"),
        ("A = [[1, 2], [3, 4]]\nA[0][0] = 9", "A[0][0] = 9"),
        ("A = [[1, 2], [3, 4]]\nA *= 2", "A *= 2"),
        ("- [1, 2]\n- [3, 4]", "- [3, 4]"),
        ("solve(matrix(c(1, 2, 3, 4), 2))", "solve("),
        ("matrix(c(1, 2, 3, 4), 2) %*% B", "%*% B"),
        ("matrix(c(1, 2, 3, 4) - 1, 2)", "- 1"),
        ("matrix(c(1, 2, 3, 4), 2, 2, flag)", "flag"),
        ("rbind(c(1, 2), -c(3, 4))", "“-”"),
        ("A = \\lambda \\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}", "\\lambda"),
        ("\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}^{-1}", "^{-1}"),
    ] {
        assert!(refusal(text).contains(name), "{text}: {}", refusal(text));
    }
}

#[test]
fn names_that_code_gives_follow_their_lines() {
    for text in [
        r#"matrix(c(7, 3, 2, 6), 2, dimnames = list(c("U", "D"), c("L", "R")))"#,
        r#"t(matrix(c(7, 2, 3, 6), 2, dimnames = list(c("L", "R"), c("U", "D"))))"#,
        "m <- rbind(U = c(7, 2), D = c(3, 6))\ncolnames(m) <- c('L', 'R')",
        "m <- cbind(L = c(7, 3), R = c(2, 6))\nrownames(m) = c('U', 'D')\nprint(m)",
        "m <- matrix(c(7, 2, 3, 6), 2)\ndimnames(m) <- list(c('L', 'R'), c('U', 'D'))\nm <- t(m)",
        "pd.DataFrame([[7, 2], [3, 6]], index=['U', 'D'], columns=['L', 'R'])",
        "pd.DataFrame([[7, 3], [2, 6]], columns=['U', 'D'], index=['L', 'R']).T",
        "A = \\bordermatrix{ & L & R \\cr U & 7 & 2 \\cr D & 3 & 6 \\cr }",
        "$-\\kbordermatrix{ & L & R \\\\ U & -7 & -2 \\\\ D & -3 & -6}$",
    ] {
        assert_reads(text, &[], "7,2;3,6|U,D|L,R");
    }
    assert_reads("pd.DataFrame([[7, 2], [3, 6]], columns=[10, 20])", &[], "7,2;3,6||10,20");
    assert_reads("matrix(c(7, 3, 2, 6), 2, dimnames = list(c('U', 'D'), NULL))", &[], "7,2;3,6|U,D|");
    for (text, aside) in [
        ("pd.DataFrame([[7, 2], [3, 6]], index=['U', 'M', 'D'])", "['U', 'M', 'D']"),
        ("pd.DataFrame([[7, 2], [3, 6]], index=names)", "names"),
        ("pd.DataFrame(np.array([[7, 3], [2, 6]]).T, index=['U', 'D'])", "['U', 'D']"),
        ("rbind(up = c(7, 2), c(3, 6))", "up"),
    ] {
        assert!(assert_reads(text, &[], "7,2;3,6||").contains(aside), "{text}");
    }
}

#[test]
fn a_second_matrix_is_the_other_players_or_is_asked_about() {
    let latex = |body: &str| format!("\\begin{{pmatrix}}{body}\\end{{pmatrix}}");
    for (text, answers) in [
        ("A = [7 2; 3 6]; B = -[7 2; 3 6];", &[][..]),
        ("nash.Game([[7, 2], [3, 6]], [[3, 8], [7, 4]])", &[]),
        ("[7 2; 3 6]\n[-7 -2; -3 -6]", &[]),
        ("A = [[1, 2, 3], [4, 5, 6]]\nB = [[7, 2], [3, 6]]", &["table=2"]),
        ("A = [[7, 2], [3, 6]]\nx = [0.5, 0.5]\nprint(A)", &[]),
        (r#"{"A": [[7, 2], [3, 6]], "B": [[-7, -2], [-3, -6]]}"#, &["blocks=two"]),
        (r#"{"title": "x", "old": [[1, 1], [1, 1]], "game": [[7, 2], [3, 6]]}"#, &["table=2"]),
        (&format!("${}$ and ${}$", latex("1 & 1 \\\\ 0 & 0"), latex("7 & 2 \\\\ 3 & 6")), &["table=2"]),
    ] {
        assert_reads(text, answers, "7,2;3,6");
    }
    assert!(refusal("[[3, 0], [5, 1]], [[3, 5], [0, 1]]").contains("not constant-sum"));
    assert!(assert_reads("n = 2\nA = [[7, 2]]\nprint(A)", &[], "7,2").ends_with("set aside: “n = 2”, “print(A)”"));
    assert!(assert_reads(r#"{"game": [[7, 2]], "scale": -1}"#, &[], "7,2").contains("the key “scale”"));
}

#[test]
fn a_line_of_sizes_is_no_row() {
    for (text, answers, game) in [
        ("2 3\n1 2 3\n4 5 6", &[][..], "1,2,3;4,5,6"),
        ("3\n1 2 3\n4 5 6\n7 8 0", &[], "1,2,3;4,5,6;7,8,0"),
        ("2 2\n\n7 2\n3 6", &[], "7,2;3,6"),
        ("2 2\n7 2\n3 6", &["top=skip"], "7,2;3,6"),
        ("2 2\n7 2\n3 6", &["top=numbers"], "2,2;7,2;3,6"),
        ("2 2\n7 2\n3 6\n-7 -2\n-3 -6", &["top=skip"], "7,2;3,6"),
        ("2 2 3\n1 1 7\n2 1 3\n2 2 6", &["top=skip"], "7,0;3,6"),
        ("%%MatrixMarket matrix array real general\n% made up\n2 3\n1\n4\n2\n5\n3\n6", &[], "1,2,3;4,5,6"),
        ("%%MatrixMarket matrix coordinate integer general\n2 3 2\n1 3 5\n2 1 -1", &[], "0,0,5;-1,0,0"),
        ("%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n-2\n3", &[], "0,-1,2;1,0,-3;-2,3,0"),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1", &[], "0,1;1,0"),
    ] {
        assert_reads(text, answers, game);
    }
    assert!(refusal("%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 1").contains("call for 3"));
}

#[test]
fn formats_that_are_not_read_are_named() {
    for (bytes, name) in [
        (&b"BZh91AY&SY\x01\x02"[..], "bz2"),
        (b"\xFD7zXZ\0\0\x04", "xz"),
        (b"MATLAB 5.0 MAT-file, Platform: posix\0", ".mat"),
        (b"\x80\x04\x95", "pickle"),
        (b"<?xml version=\"1.0\"?>\n<gambit:document>", ".gbt"),
        (b"param A: 1 2 :=\n1 7 2\n2 3 6;", "AMPL"),
        (b"{| class=wikitable\n|-\n| 7 || 2\n|}", "wiki"),
        (b"# tiger\ndiscount: 0.95\nvalues: reward\nstates: 2\nactions: 3\nT: 0\n1 0\n0 1", "Cassandra"),
    ] {
        let error = read_as(bytes, "").unwrap_err();
        assert!(error.kind() == blackwell::ErrorKind::Unsupported && error.to_string().contains(name), "{error}");
    }
    assert_reads("RDX,1,0\nTNT,0,2", &[], "1,0;0,2");
}
