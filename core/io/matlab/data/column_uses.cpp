#include "core/io/matlab/data/column_uses.h"

namespace luciole::matlab {
namespace {

/// Reads "= matrix(rows, 4) / factor" up to the end of its statement.
std::optional<ColumnUses::value_type> use_here(Tokens& tokens, Evaluator& evaluator, std::string_view target) {
    constexpr double most_columns = 256;
    while (tokens.accept("(")) {
    }
    ColumnUse use{std::string(target)};
    if (tokens.peek(1).is_any({"*", ".*"})) {
        use.factor = evaluator.factor().only_number(tokens.peek().line);
        tokens.next();
    }
    const Token& matrix = tokens.next();
    if (matrix.kind != TokenKind::name || !tokens.accept("(")) {
        return std::nullopt;
    }
    tokens.move_to(tokens.position() + tokens.statement_length());
    const Token& column = tokens.peek(1);
    if (!tokens.peek().is(",") || column.kind != TokenKind::number || !tokens.peek(2).is(")") || column.number < 1 ||
        column.number > most_columns || matrix.text == target) {
        return std::nullopt;
    }
    tokens.move_to(tokens.position() + 2);
    while (!tokens.peek().ends_statement()) {
        const Token& symbol = tokens.next();
        if (symbol.is_any({"/", "./", "*", ".*"})) {
            const double factor = evaluator.factor().only_number(symbol.line);
            use.factor *= symbol.text.ends_with('/') ? 1 / factor : factor;
        } else if (!symbol.is_any({")", "'"})) {
            return std::nullopt;
        }
    }
    return {{{std::string(matrix.text), static_cast<std::size_t>(column.number) - 1}, use}};
}

} // namespace

ColumnUses find_column_uses(std::string_view text, const Script& script) {
    Tokens tokens(text);
    Evaluator evaluator(tokens, script.variables);
    ColumnUses uses;
    const Token* target = nullptr;
    for (int depth = 0; tokens.peek().kind != TokenKind::file_end;) {
        const Token& token = tokens.next();
        depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        if (depth == 0 && token.kind == TokenKind::name) {
            target = &token;
        } else if (depth == 0 && token.is("=") && target != nullptr) {
            const std::size_t after = tokens.position();
            try {
                if (auto use = use_here(tokens, evaluator, target->text)) {
                    uses.insert(std::move(*use));
                }
            } catch (const LineFault&) { // NOLINT(bugprone-empty-catch): such a statement is no evidence.
            }
            tokens.move_to(after);
        }
    }
    return uses;
}

} // namespace luciole::matlab
