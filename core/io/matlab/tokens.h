#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace luciole::matlab {

enum class TokenKind : unsigned char { number, name, string, symbol, line_end, file_end };

struct Token {
    TokenKind kind = TokenKind::file_end;
    bool after_space = false; ///< Between brackets, it tells [1 -2] from [1 - 2].
    bool imaginary = false;   ///< A number such as 2i.
    int line = 1;
    std::string_view text; ///< As written. A name includes its fields: "mpc.bus".
    double number = 0;

    bool is(std::string_view word) const { return text == word; }
    bool is_any(std::initializer_list<std::string_view> words) const {
        return std::ranges::find(words, text) != words.end();
    }
    bool opens() const { return is("(") || is("[") || is("{"); }
    bool closes() const { return is(")") || is("]") || is("}"); }
    bool ends_statement() const {
        return kind == TokenKind::line_end || kind == TokenKind::file_end || is(";") || is(",");
    }
    /// What a string token says, without its quotes.
    std::string unquoted() const;
};

/// The tokens of MATLAB text, without comments and continuations, and a place among them. They point into the text.
class Tokens {
public:
    /// Throws LineFault for brackets that do not match, and for a malformed number or string in a matrix. Elsewhere
    /// that becomes a symbol which no statement understands.
    explicit Tokens(std::string_view text);

    /// Past the last token there is always a `file_end`.
    const Token& peek(std::size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
    const Token& next() {
        const Token& token = peek();
        ++at_;
        return token;
    }
    /// Moves past the next token if it is this one.
    bool accept(std::string_view word);
    void expect(std::string_view word);
    /// Throws a LineFault saying that the next token does not belong there.
    [[noreturn]] void refuse_next() const;

    /// How many tokens lie before the end of the statement or, inside brackets, of the item.
    std::size_t statement_length() const;
    std::size_t position() const { return at_; }
    void move_to(std::size_t position) { at_ = position; }

private:
    std::vector<Token> tokens_;
    std::size_t at_ = 0;
};

} // namespace luciole::matlab
