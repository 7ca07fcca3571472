#include "core/io/matlab/statements.h"

#include <span>

namespace luciole::matlab {
namespace {

/// These can set any variable, even from inside an expression.
bool runs_code(const Token& token) {
    return token.is_any({"eval", "evalc", "evalin", "assignin", "feval", "run"});
}

/// Commands that are written without brackets, and so look like the name of a script.
bool is_harmless_command(const Token& token) {
    return token.is_any({"clc",      "clear",   "clearvars",  "close", "clf",    "cla",    "format",  "disp",
                         "display",  "echo",    "diary",      "more",  "tic",    "toc",    "pause",   "figure",
                         "hold",     "grid",    "axis",       "box",   "legend", "shg",    "drawnow", "colorbar",
                         "global",   "warning", "save",       "break", "who",    "whos",   "addpath", "pkg",
                         "continue", "syms",    "persistent", "title", "xlabel", "ylabel", "subplot", "rng",
                         "beep",     "error",   "keyboard",   "help"});
}

/// A few words can make a huge matrix, which is then a script's working space and none of its data.
bool is_spelt_out(const Matrix& matrix, std::size_t tokens) {
    constexpr std::size_t most_worked_out = 2000;
    return matrix.cells.size() <= std::max(tokens, most_worked_out);
}

LineFault not_worked_out(const SkippedStatement& statement) {
    return {statement.line,
            Text::tr("“%1” is not worked out, since files are read and never run.").arg(statement.words)};
}

} // namespace

bool is_keyword(const Token& token) {
    return token.kind == TokenKind::name &&
           token.is_any({"if",    "elseif",    "else",     "for",       "parfor",        "while",      "switch",
                         "case",  "otherwise", "try",      "catch",     "function",      "return",     "end",
                         "endif", "endfor",    "endwhile", "endswitch", "end_try_catch", "endfunction"});
}

std::size_t Statements::length() const {
    std::size_t count = 0;
    for (int depth = 0;; ++count) {
        const Token& token = tokens_.peek(count);
        if (token.kind == TokenKind::file_end || (depth == 0 && (token.ends_statement() || is_keyword(token)))) {
            return count;
        }
        depth += token.opens() ? 1 : token.closes() ? -1 : 0;
    }
}

void Statements::skip() {
    tokens_.move_to(tokens_.position() + length());
}

bool Statements::assigns() const {
    int depth = 0;
    for (std::size_t i = 0, count = length(); i < count; ++i) {
        const Token& token = tokens_.peek(i);
        depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        if (depth == 0 && token.is("=")) {
            return i > 0;
        }
    }
    return false;
}

bool Statements::mentions(std::string_view name) const {
    for (std::size_t i = 0, count = length(); i < count; ++i) {
        if (tokens_.peek(i).is(name)) {
            return true;
        }
    }
    return false;
}

SkippedStatement Statements::skipped_here() const {
    constexpr std::size_t longest = 48;
    SkippedStatement statement{tokens_.peek().line};
    for (std::size_t i = 0, count = length(); i < count; ++i) {
        const Token& token = tokens_.peek(i);
        if (token.line != statement.line || statement.words.size() + token.text.size() > longest) {
            statement.words += "…";
            break;
        }
        statement.words.append(i > 0 && token.after_space ? " " : "")
            .append(token.kind == TokenKind::line_end ? "" : token.text);
    }
    return statement;
}

void Statements::require_end() const {
    if (length() > 0) {
        tokens_.refuse_next();
    }
}

std::vector<std::string> Statements::name_list() {
    std::vector<std::string> names;
    for (tokens_.expect("["); !tokens_.accept("]"); tokens_.accept(",")) {
        if (tokens_.peek().kind != TokenKind::name && !tokens_.peek().is("~")) {
            tokens_.refuse_next();
        }
        names.emplace_back(tokens_.next().text);
        if (tokens_.accept("(") || tokens_.accept("{")) {
            for (int depth = 1; depth > 0; tokens_.next()) {
                depth += tokens_.peek().opens() ? 1 : tokens_.peek().closes() ? -1 : 0;
            }
        }
    }
    return names;
}

std::optional<Matrix> Statements::condition() {
    const std::size_t end = tokens_.position() + length();
    try {
        return evaluator_.expression();
    } catch (const LineFault&) {
        tokens_.move_to(end);
        return std::nullopt;
    }
}

void Statements::evaluate(const Block& block) {
    const std::size_t start = tokens_.position();
    const std::size_t count = length();
    const SkippedStatement statement = skipped_here();
    const bool matters = block.reach != Reach::never && !block.own_variables;
    for (std::size_t i = 0; matters && i < count; ++i) {
        if (runs_code(tokens_.peek(i))) {
            script_.other_scripts.push_back(statement);
            break;
        }
    }
    if (!assigns()) {
        if (matters) {
            call();
        }
    } else if (block.reach == Reach::surely) {
        tokens_.peek().is("[") ? assign_several(statement) : assign_one(statement);
    } else {
        note_written(block);
        tokens_.move_to(start);
        for (int depth = 0; matters && !tokens_.peek().is("="); tokens_.next()) {
            depth += tokens_.peek().is("(") ? 1 : tokens_.peek().is(")") ? -1 : 0;
            if (depth == 0 && tokens_.peek().kind == TokenKind::name) {
                leave_unknown(std::string(tokens_.peek().text), statement, not_worked_out(statement));
            }
        }
    }
    tokens_.move_to(start + count);
}

/// A function that is given its arguments in brackets has variables of its own. A script shares its caller's.
void Statements::call() {
    const Token& name = tokens_.peek();
    const auto field = script_.variables.lower_bound(std::string(name.text) + ".");
    const bool shows_variable =
        script_.variables.contains(name.text) ||
        (field != script_.variables.end() && field->first.starts_with(std::string(name.text) + "."));
    if (name.is("define_constants")) {
        for (const auto& [column, number] : column_names(name.text)) {
            set(column, Matrix::scalar(number), name.line);
        }
    } else if (name.is("load") || (name.kind == TokenKind::name && !tokens_.peek(1).is("(") && !shows_variable &&
                                   !is_harmless_command(name) && !runs_code(name))) {
        script_.other_scripts.push_back(skipped_here());
    }
}

void Statements::set(const std::string& name, Matrix value, int line) {
    script_.variables[name] = {.value = std::move(value), .line = line, .doubt = evaluator_.take_doubt()};
}

void Statements::leave_unknown(const std::string& name, const SkippedStatement& statement, const LineFault& fault) {
    bool has_fields = false;
    for (auto field = script_.variables.lower_bound(name + ".");
         field != script_.variables.end() && field->first.starts_with(name + "."); ++field) {
        field->second.doubt = field->second.doubt.value_or(statement);
        evaluator_.spend(1, statement.line);
        has_fields = true;
    }
    if (has_fields) {
        return;
    }
    Variable& variable = script_.variables[name];
    if (variable.value.cells.size() > 1) {
        variable.doubt = variable.doubt.value_or(statement);
    } else {
        variable = {.line = statement.line, .fault = variable.fault.value_or(fault)};
    }
}

void Statements::assign_one(const SkippedStatement& statement) {
    const std::size_t start = tokens_.position();
    const std::string name(tokens_.next().text);
    if (tokens_.peek().is("=") && tokens_.peek(1).is("struct") && length() <= 4) {
        const auto first = script_.variables.lower_bound(name + ".");
        script_.variables.erase(first, script_.variables.lower_bound(name + "/"));
        return;
    }
    const bool is_altered = mentions(name) && script_.variables.contains(name);
    const bool is_written = tokens_.peek().is("=") && tokens_.peek(1).is_any({"[", "{"}) && !is_altered;
    const bool writes_row =
        tokens_.peek().is("(") && tokens_.peek(3).is(":") && tokens_.peek(5).is("=") && tokens_.peek(6).is("[");
    const int first_line = is_altered ? script_.variables[name].line : statement.line;
    evaluator_.take_doubt();
    try {
        assign_to(name, statement.line);
        script_.variables[name].line = is_altered ? first_line : script_.variables[name].line;
    } catch (const LineFault& fault) {
        if (is_written) { // A faulty matrix is no reason to fall back on an earlier one.
            script_.variables.erase(name);
            note_if_faulty_table(start + 2, fault);
        }
        leave_unknown(name, statement, fault);
        return;
    }
    const Variable& variable = script_.variables.at(name);
    if (writes_row) {
        note_row(name, variable);
    }
    tokens_.move_to(start + 1);
    if (tokens_.peek().is("=")) {
        // As in "P = 1.5 * [...]".
        const bool is_scaled = !is_altered && mentions("[") && 4 * variable.value.cells.size() > length() &&
                               variable.value.cells.size() <= length();
        if ((is_written && is_spelt_out(variable.value, length())) || is_scaled || variable.value.is_scalar()) {
            script_.written.push_back({name, statement.line, variable.value});
        }
        if (const auto field = script_.variables.lower_bound(name + ".");
            field != script_.variables.end() && field->first.starts_with(name + ".")) {
            script_.variables.erase(field, script_.variables.lower_bound(name + "/"));
        }
    }
}

/// A matrix that is built row by row, as in "line(1, :) = [...]", is written as it stands after the last.
void Statements::note_row(const std::string& name, const Variable& variable) {
    auto& written = script_.written;
    constexpr std::size_t furthest_back = 16;
    const auto recent = std::span(written).last(std::min(written.size(), furthest_back));
    const auto earlier = std::ranges::find_if(
        recent, [&](const WrittenValue& each) { return each.name == name && each.line == variable.line; });
    if (earlier == recent.end() && is_spelt_out(variable.value, 0)) {
        written.push_back({name, variable.line, variable.value});
        row_by_row_.insert(name);
    } else if (earlier != recent.end() && row_by_row_.contains(name) &&
               variable.value.rows <= earlier->value.rows + 1) {
        earlier->value = variable.value;
    }
}

void Statements::assign_to(const std::string& name, int line) {
    if (tokens_.accept("=")) {
        Matrix value = evaluator_.expression();
        require_end();
        set(name, std::move(value), line);
        return;
    }
    Variable& variable = script_.variables.try_emplace(name, Variable{.line = line}).first->second;
    const Indices indices = evaluator_.indices(variable.known());
    tokens_.expect("=");
    const Matrix value = evaluator_.expression();
    require_end();
    const std::size_t size = variable.value.cells.size();
    assign(variable.value, indices, value, line);
    const std::optional<SkippedStatement> doubt = evaluator_.take_doubt();
    variable.doubt = variable.doubt ? variable.doubt : doubt;
    const bool one_cell = !variable.value.is_complex() &&
                          std::ranges::all_of(indices, [](const auto& index) { return index && index->is_scalar(); });
    evaluator_.spend(one_cell && size == variable.value.cells.size() ? 1 : variable.value.cells.size(), line);
}

void Statements::assign_several(const SkippedStatement& statement) {
    std::vector<std::string> names;
    try {
        names = name_list();
        tokens_.expect("=");
        std::vector<double> values;
        if (tokens_.peek().is("size")) {
            values = evaluator_.expression().cells;
        } else {
            for (const auto& [column, number] : column_names(tokens_.next().text)) {
                values.push_back(number);
            }
        }
        if (values.size() < names.size()) {
            throw not_worked_out(statement);
        }
        for (std::size_t i = 0; i < names.size(); ++i) {
            set(names[i], Matrix::scalar(values[i]), statement.line);
        }
    } catch (const LineFault& fault) {
        for (const std::string& name : names) {
            leave_unknown(name, statement, fault);
        }
    }
}

void Statements::note_if_faulty_table(std::size_t start, const LineFault& fault) {
    constexpr std::size_t least_tokens = 12;
    tokens_.move_to(start);
    const std::size_t count = length();
    std::size_t words = 0;
    std::size_t numbers = 0;
    for (std::size_t i = 0; i < count; ++i) {
        words += tokens_.peek(i).kind == TokenKind::name || tokens_.peek(i).kind == TokenKind::string ? 1 : 0;
        numbers += tokens_.peek(i).kind == TokenKind::number ? 1 : 0;
    }
    if (words == 0 && count >= least_tokens) {
        script_.faulty_tables.push_back(fault);
    } else if (numbers >= 9 && numbers > 4 * words) {
        script_.unknown_tables.push_back(fault);
    }
}

/// Other systems often stand in the other branches of an `if`.
void Statements::note_written(const Block& block) {
    const Token& name = tokens_.next();
    if (!tokens_.accept("=") || !(tokens_.peek().is("[") || tokens_.peek().kind == TokenKind::number)) {
        return;
    }
    const std::size_t start = tokens_.position();
    const bool is_bracketed = tokens_.peek().is("[") && !mentions(name.text);
    try {
        Matrix value = evaluator_.expression();
        require_end();
        if (value.is_scalar() || (is_bracketed && is_spelt_out(value, tokens_.position() - start))) {
            script_.written.push_back({std::string(name.text), name.line, std::move(value), block.reach, block.line});
        }
    } catch (const LineFault& fault) {
        if (block.reach == Reach::perhaps) {
            note_if_faulty_table(start, fault);
        }
    }
}

} // namespace luciole::matlab
