#include "core/io/matlab/expression.h"

namespace luciole::matlab {
namespace {

bool is_sign(const Token& token) {
    return token.is("-") || token.is("+");
}

/// Between brackets, whether the token `ahead` is a sign that begins a new value, as in [1 -2].
bool starts_signed_value(const Tokens& tokens, std::size_t ahead) {
    return is_sign(tokens.peek(ahead)) && tokens.peek(ahead).after_space && !tokens.peek(ahead + 1).after_space;
}

} // namespace

const Matrix& Variable::known() const {
    if (fault) {
        throw LineFault(*fault);
    }
    return value;
}

void Evaluator::spend(std::size_t cells, int line) {
    constexpr std::size_t most_cells = 100'000'000;
    spent_ += cells;
    if (spent_ > most_cells) {
        throw LineFault{line, Text::tr("The file asks for too much calculation.")};
    }
}

Matrix Evaluator::binary(int least_precedence, Context context) {
    Matrix left = unary(least_precedence, context);
    while (true) {
        const Token& symbol = tokens_.peek();
        const int binding = precedence(symbol.text);
        if (binding < least_precedence || (context.in_brackets && starts_signed_value(tokens_, 0))) {
            return left;
        }
        tokens_.next();
        const Matrix right = binary(binding + 1, context);
        const int line = symbol.line;
        if (binding != range_precedence) {
            spend(symbol.is("*") && !right.is_scalar() ? left.cells.size() * right.columns : 0, line);
            left = apply_operator(symbol.text, left, right, line);
        } else if (tokens_.accept(":")) {
            const double last = binary(binding + 1, context).only_number(line);
            left = range(left.only_number(line), right.only_number(line), last, line);
        } else {
            left = range(left.only_number(line), 1, right.only_number(line), line);
        }
        spend(left.cells.size(), line);
    }
}

Matrix Evaluator::unary(int least_precedence, Context context) {
    constexpr int deepest = 100;
    const Token& token = tokens_.peek();
    if (++context.depth > deepest) {
        throw LineFault{token.line, Text::tr("The expression is nested too deeply.")};
    }
    if (is_sign(token) || token.is("~") || token.is("!")) {
        tokens_.next();
        // -2^2 is -(2^2), but 2^-1^2 is (2^-1)^2.
        const Matrix operand = binary(std::max(least_precedence, power_precedence), context);
        spend(operand.cells.size(), token.line);
        return apply_operator(is_sign(token) ? token.text : "==", Matrix::scalar(0), operand, token.line);
    }
    Matrix value = primary(context);
    spend(value.cells.size(), token.line);
    while (tokens_.peek().is("'") || tokens_.peek().is(".'")) {
        value = transposed(tokens_.next().is("'") ? conjugate(value) : value, token.line);
        spend(value.cells.size(), token.line);
    }
    return value;
}

Matrix Evaluator::primary(Context context) {
    const Token& token = tokens_.peek();
    if (token.kind == TokenKind::number) {
        const Matrix number = Matrix::scalar(tokens_.next().number);
        return token.imaginary ? complex_of(Matrix::scalar(0), number) : number;
    }
    if (token.kind == TokenKind::string) {
        return {.rows = 1, .columns = 1, .cells = {0}, .texts = {tokens_.next().unquoted()}};
    }
    if (context.end && tokens_.accept("end")) {
        return Matrix::scalar(*context.end);
    }
    if (token.kind == TokenKind::name) {
        return named(context);
    }
    if (std::optional<Matrix> cells = token.is("{") ? mixed_cells() : std::nullopt) {
        return std::move(*cells);
    }
    if (token.is("[") || token.is("{")) {
        return bracketed(context);
    }
    tokens_.expect("(");
    context.in_brackets = false;
    Matrix value = binary(1, context);
    tokens_.expect(")");
    return value;
}

Matrix Evaluator::named(Context context) {
    const Token& name = tokens_.next();
    const bool has_arguments = tokens_.peek().is("(") && !(context.in_brackets && tokens_.peek().after_space);
    context.in_brackets = false;
    if (const auto found = variables_.find(name.text); found != variables_.end()) {
        const Matrix& value = found->second.known();
        doubt_ = doubt_ ? doubt_ : found->second.doubt;
        spend(value.imaginary.size(), name.line);
        return has_arguments ? select(value, indices(value, context), name.line) : value;
    }
    std::vector<Matrix> arguments;
    if (has_arguments) {
        tokens_.next();
        while (!tokens_.accept(")")) {
            if (!arguments.empty()) {
                tokens_.expect(",");
            }
            arguments.push_back(binary(1, context));
        }
    }
    return call_function(name.text, arguments, name.line);
}

Indices Evaluator::indices(const Matrix& indexed) {
    return indices(indexed, {});
}

Indices Evaluator::indices(const Matrix& indexed, Context context) {
    tokens_.expect("(");
    const bool single = tokens_.peek(tokens_.statement_length()).is(")");
    Indices read;
    do {
        context.end = single ? indexed.cells.size() : read.empty() ? indexed.rows : indexed.columns;
        read.push_back(tokens_.accept(":") ? std::nullopt : std::optional(binary(1, context)));
    } while (tokens_.accept(","));
    tokens_.expect(")");
    return read;
}

Matrix Evaluator::bracketed(Context context) {
    tokens_.next();
    context.in_brackets = true;
    Matrix matrix;
    while (!tokens_.peek().closes()) {
        if (tokens_.peek().is(";") || tokens_.peek().kind == TokenKind::line_end) {
            tokens_.next();
        } else {
            const int line = tokens_.peek().line;
            const Matrix row = bracketed_row(context);
            if (matrix.rows == 1 && !row.cells.empty() && row.columns != matrix.columns) {
                throw LineFault{line, Text::tr("This row has %1 values, and the one on line %2 has %3.")
                                          .arg(row.columns)
                                          .arg(std::to_string(matrix.lines[0]))
                                          .arg(matrix.columns)};
            }
            append_rows(matrix, row, line);
        }
    }
    tokens_.next();
    return matrix;
}

/// A table of names and numbers between braces, with its numbers as text. None for any other list.
std::optional<Matrix> Evaluator::mixed_cells() {
    Matrix table;
    Matrix row{.rows = 1};
    std::size_t numbers = 0;
    std::size_t ahead = 1;
    for (std::string sign;; ++ahead) {
        const Token& token = tokens_.peek(ahead);
        if (token.kind == TokenKind::number || token.kind == TokenKind::string) {
            numbers += token.kind == TokenKind::number ? 1 : 0;
            row.texts.push_back(std::exchange(sign, {}) +
                                (token.kind == TokenKind::number ? std::string(token.text) : token.unquoted()));
            row.cells.resize(row.columns = row.texts.size());
        } else if (token.is("-") && token.after_space && !tokens_.peek(ahead + 1).after_space) {
            sign = "-";
        } else if (token.is("}") || token.is(";") || token.kind == TokenKind::line_end) {
            append_rows(table, std::exchange(row, {.rows = 1}), token.line);
            if (token.is("}")) {
                break;
            }
        } else if (!token.is(",")) {
            return std::nullopt;
        }
    }
    if (numbers == 0 || numbers == table.cells.size()) {
        return std::nullopt;
    }
    tokens_.move_to(tokens_.position() + ahead + 1);
    return table;
}

Matrix Evaluator::bracketed_row(Context context) {
    const auto at_end = [&] {
        const Token& token = tokens_.peek();
        return token.closes() || (token.ends_statement() && !token.is(","));
    };
    Matrix row;
    while (!at_end()) {
        const int line = tokens_.peek().line;
        const bool takes_numbers = row.rows <= 1 && row.texts.empty() && !row.is_complex();
        if (const std::optional<double> number = takes_numbers ? plain_number() : std::nullopt) {
            row.cells.push_back(*number);
            row.rows = 1;
            row.columns = row.cells.size();
            row.logical = false;
        } else {
            append_columns(row, binary(1, context), line);
            spend(row.cells.size(), line);
        }
        if (!tokens_.accept(",") && !at_end() && !tokens_.peek().after_space) {
            tokens_.refuse_next();
        }
    }
    return row;
}

/// Nearly every value of a case is a bare number, which needs none of the machinery above.
std::optional<double> Evaluator::plain_number() {
    const std::size_t sign = tokens_.peek().is("-") ? 1 : 0;
    const Token& number = tokens_.peek(sign);
    const Token& after = tokens_.peek(sign + 1);
    if (number.kind != TokenKind::number || number.imaginary ||
        (after.kind == TokenKind::symbol && !after.ends_statement() && !after.closes() &&
         !starts_signed_value(tokens_, sign + 1))) {
        return std::nullopt;
    }
    tokens_.move_to(tokens_.position() + sign + 1);
    return sign == 1 ? -number.number : number.number;
}

} // namespace luciole::matlab
