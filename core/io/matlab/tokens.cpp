#include "core/io/matlab/tokens.h"

#include "core/base/typed_text.h"
#include "core/io/text/source_lines.h"

#include <charconv>

namespace luciole::matlab {
namespace {

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

class Scanner {
public:
    explicit Scanner(std::string_view text) : text_(text) {}

    std::vector<Token> scan() && {
        tokens_.reserve(text_.size() / 3);
        while (at_ < text_.size()) {
            scan_one();
        }
        const int last_line = text_.ends_with('\n') ? line_ - 1 : line_;
        if (!open_.empty()) {
            throw LineFault{last_line, Text::tr("The file ends before the “%1” of line %2 is closed: it may have been "
                                                "cut short.")
                                           .arg(std::string(open_.back().text))
                                           .arg(std::to_string(open_.back().line))};
        }
        tokens_.push_back({.line = last_line});
        return std::move(tokens_);
    }

private:
    static constexpr std::string_view no_break_space = "\xC2\xA0";

    char ahead(std::size_t count) const { return at_ + count < text_.size() ? text_[at_ + count] : '\0'; }
    bool starts(std::string_view word) const { return text_.substr(at_).starts_with(word); }

    void scan_one() {
        const char c = ahead(0);
        if (c == ' ' || c == '\t' || c == '\r' || c == '\f' || starts(no_break_space)) {
            at_ += c == no_break_space[0] ? no_break_space.size() : 1;
            after_space_ = true;
        } else if (is_digit(c) || (c == '.' && is_digit(ahead(1)))) {
            scan_number();
        } else if (c == '\n') {
            add(TokenKind::line_end, 1);
            ++line_;
        } else if (c == '%' || c == '#') {
            skip_comment();
        } else if (starts("...")) {
            take_line();
            after_space_ = true;
        } else if (is_letter(c)) {
            add(TokenKind::name, word_length(0));
        } else if (c == '"' || (c == '\'' && !follows_value())) {
            scan_string(c);
        } else {
            scan_symbol();
        }
    }

    void add(TokenKind kind, std::size_t length, double number = 0) {
        tokens_.push_back({kind, after_space_, false, line_, text_.substr(at_, length), number});
        at_ += length;
        after_space_ = false;
    }

    /// The rest of the line, moving past its end.
    std::string_view take_line() {
        const std::size_t end = std::min(text_.find('\n', at_), text_.size());
        const std::string_view rest = text_.substr(at_, end - at_);
        at_ = std::min(end + 1, text_.size());
        line_ += end < text_.size() ? 1 : 0;
        return trimmed(rest);
    }

    /// A block comment runs from a line that is only %{ to one that is only %}, and may hold others.
    void skip_comment() {
        const bool alone = tokens_.empty() || tokens_.back().line < line_;
        const int first_line = line_;
        if (!alone) {
            tokens_.push_back({.kind = TokenKind::line_end, .line = line_});
        }
        for (int depth = take_line() == "%{" && alone ? 1 : 0; depth > 0;) {
            if (at_ == text_.size()) {
                throw LineFault{first_line, Text::tr("The block comment that starts here is never closed.")};
            }
            const std::string_view line = take_line();
            depth += line == "%{" ? 1 : line == "%}" ? -1 : 0;
        }
    }

    std::size_t word_length(std::size_t length) const {
        while (is_letter(ahead(length)) || is_digit(ahead(length)) ||
               (ahead(length) == '.' && is_letter(ahead(length + 1)))) {
            ++length;
        }
        return length;
    }

    void scan_number() {
        const char* start = text_.data() + at_;
        double number = 0;
        const auto [end, error] = std::from_chars(start, text_.data() + text_.size(), number);
        std::size_t length = end - start;
        const std::string_view after = text_.substr(at_ + length);
        if (end[-1] == '.' && (after.starts_with("..") || after.find_first_of("*/^") == 0)) {
            --length; // The point belongs to what follows, as in 1./x.
        }
        const bool imaginary = (ahead(length) == 'i' || ahead(length) == 'j') && word_length(length) == length + 1;
        length += imaginary ? 1 : 0;
        if (error != std::errc{} || is_letter(ahead(length)) || (ahead(length) == '.' && is_digit(ahead(length + 1)))) {
            give_up_line(Text::tr("“%1” is not a number.").arg(std::string(start, word_length(length + 1))));
            return;
        }
        add(TokenKind::number, length, number);
        tokens_.back().imaginary = imaginary;
    }

    /// Commands such as `disp it's done` have a syntax of their own, and must not cost the file its data.
    void give_up_line(Text cause) {
        if (!open_.empty()) {
            throw LineFault{line_, std::move(cause)};
        }
        add(TokenKind::symbol, std::min(text_.find('\n', at_), text_.size()) - at_);
    }

    /// Whether an apostrophe here would transpose.
    bool follows_value() const {
        if (tokens_.empty() ||
            (after_space_ && !(tokens_.back().closes() && (open_.empty() || open_.back().is("("))))) {
            return false;
        }
        const Token& last = tokens_.back();
        return last.kind == TokenKind::name || last.kind == TokenKind::number || last.closes() || last.is("'") ||
               last.is(".'");
    }

    void scan_string(char quote) {
        std::size_t length = 1;
        for (; ahead(length) != quote || ahead(length + 1) == quote; length += ahead(length) == quote ? 2 : 1) {
            if (ahead(length) == '\n' || at_ + length >= text_.size()) {
                give_up_line(Text::tr("The closing quote of a text is missing."));
                return;
            }
        }
        add(TokenKind::string, length + 1);
    }

    void scan_symbol() {
        const char c = ahead(0);
        const char second = ahead(1);
        const bool pair = (c == '.' && std::string_view("*/^'").find(second) != std::string_view::npos) ||
                          (second == '=' && std::string_view("=~!<>").find(c) != std::string_view::npos) ||
                          (second == c && (c == '&' || c == '|'));
        std::size_t length = pair ? 2 : 1;
        while ((ahead(length) & 0xC0) == 0x80) { // The rest of a UTF-8 character.
            ++length;
        }
        add(TokenKind::symbol, length);
        match_bracket(tokens_.back());
    }

    void match_bracket(const Token& token) {
        constexpr std::size_t deepest = 40;
        if (token.opens()) {
            if (open_.size() == deepest) {
                throw LineFault{line_, Text::tr("Brackets are nested too deeply.")};
            }
            open_.push_back(token);
        } else if (token.closes()) {
            if (open_.empty() || !open_.back().is(token.is(")") ? "(" : token.is("]") ? "[" : "{")) {
                throw LineFault{line_, Text::tr("This “%1” has no opening bracket.").arg(std::string(token.text))};
            }
            open_.pop_back();
        } else if (token.is("=") && !open_.empty() && !open_.back().is("(")) {
            throw LineFault{line_, Text::tr("The “%1” of line %2 is not closed before this statement.")
                                       .arg(std::string(open_.back().text))
                                       .arg(std::to_string(open_.back().line))};
        }
    }

    std::string_view text_;
    std::size_t at_ = 0;
    int line_ = 1;
    bool after_space_ = false;
    std::vector<Token> tokens_;
    std::vector<Token> open_;
};

} // namespace

std::string Token::unquoted() const {
    std::string words;
    for (std::size_t i = 1; i + 1 < text.size(); i += text[i] == text[0] ? 2 : 1) {
        words += text[i];
    }
    return words;
}

Tokens::Tokens(std::string_view text) : tokens_(Scanner(text).scan()) {}

bool Tokens::accept(std::string_view word) {
    const bool found = peek().is(word);
    at_ += found ? 1 : 0;
    return found;
}

void Tokens::expect(std::string_view word) {
    if (!accept(word)) {
        refuse_next();
    }
}

void Tokens::refuse_next() const {
    const Token& token = peek();
    if (token.kind == TokenKind::line_end || token.kind == TokenKind::file_end) {
        throw LineFault{token.line, Text::tr("The statement is incomplete.")};
    }
    throw LineFault{token.line, Text::tr("“%1” is not understood here.").arg(std::string(token.text))};
}

std::size_t Tokens::statement_length() const {
    std::size_t length = 0;
    for (int depth = 0; depth > 0 || !(peek(length).ends_statement() || peek(length).closes()); ++length) {
        depth += peek(length).opens() ? 1 : peek(length).closes() ? -1 : 0;
    }
    return length;
}

} // namespace luciole::matlab
