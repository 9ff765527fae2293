package io.github.w2bgp.api.space;

import io.github.w2bgp.api.space.Constraint.Relation;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads one line of constraints by recursive descent.
 *
 * <pre>{@code
 * comparisons = sum (relation sum)+
 * sum         = product (("+" | "-") product)*
 * product     = signed (("*" | "/") signed | atom)*     the sign may be left out only after a constant, as in "2 x"
 * signed      = ("+" | "-")* atom
 * atom        = name | number | "(" sum ")"
 * }</pre>
 */
final class ConstraintParser {
    private static final int MAX_NESTING = 50;

    private final ConstraintText text;
    private int nesting;

    ConstraintParser(ConstraintText text) {
        this.text = text;
    }

    List<Constraint> comparisons() {
        List<Constraint> constraints = new ArrayList<>();
        LinearSum left = sum();
        do {
            int start = text.position();
            Relation relation = relation();
            LinearSum right = sum();
            constraints.add(compare(left, relation, right, start));
            left = right;
        } while (!text.atEnd());
        return List.copyOf(constraints);
    }

    private Constraint compare(LinearSum left, Relation relation, LinearSum right, int position) {
        // "0 <= a" is kept as "a >= 0", which reads better than "-a <= 0".
        boolean swap = left.isConstant();
        LinearSum difference = swap ? right.minus(left) : left.minus(right);
        if (difference.isConstant()) {
            throw text.error(position, "no parameter is left in this comparison; name at least one");
        }
        if (!difference.fitsDoubles()) {
            throw text.error(position, "a number in this comparison is too large or too small; use other units");
        }
        return difference.comparedWithZero(swap ? mirrored(relation) : relation);
    }

    private static Relation mirrored(Relation relation) {
        return switch (relation) {
            case AT_MOST -> Relation.AT_LEAST;
            case AT_LEAST -> Relation.AT_MOST;
            case EQUAL -> Relation.EQUAL;
        };
    }

    private Relation relation() {
        int start = text.position();
        if (text.take("<=", "≤")) {
            return Relation.AT_MOST;
        }
        if (text.take(">=", "≥")) {
            return Relation.AT_LEAST;
        }
        if (text.take("=<", "=>", "<", ">", "!=", "≠")) {
            throw text.error(start, "this comparison is not supported; use <=, >= or ==");
        }
        if (text.take("==", "=")) {
            return Relation.EQUAL;
        }
        if (text.take(",")) {
            throw text.error(
                    start, "a comma is not allowed; write decimals with a point, and each constraint by itself");
        }
        throw text.unexpected("+, -, <=, >= or ==");
    }

    private LinearSum sum() {
        LinearSum sum = product();
        while (text.sees("+", "-", "−")) {
            sum.add(product());
        }
        return sum;
    }

    private LinearSum product() {
        LinearSum product = signed();
        while (true) {
            int start = text.position();
            if (text.take("^", "**", "²", "³")) {
                throw text.error(start, "a power is not linear; use only sums of multiples of parameters");
            } else if (text.take("/")) {
                product = divide(product, signed(), start);
            } else if (text.take("*", "×", "·") || (product.isConstant() && text.seesNameOrParenthesis())) {
                product = multiply(product, signed(), start);
            } else {
                return product;
            }
        }
    }

    private LinearSum multiply(LinearSum left, LinearSum right, int position) {
        if (!left.isConstant() && !right.isConstant()) {
            throw text.error(position, "a product of parameters is not linear; multiply only by numbers");
        }
        return left.times(right);
    }

    private LinearSum divide(LinearSum left, LinearSum right, int position) {
        if (!right.isConstant()) {
            throw text.error(position, "dividing by a parameter is not linear; write a/b <= 2 as a <= 2*b");
        }
        if (right.isZero()) {
            throw text.error(position, "this divides by 0; divide by another number");
        }
        return left.over(right);
    }

    private LinearSum signed() {
        boolean negative = false;
        while (true) {
            if (text.take("-", "−")) {
                negative = !negative;
            } else if (!text.take("+")) {
                return negative ? atom().negated() : atom();
            }
        }
    }

    private LinearSum atom() {
        return text.operand().orElseGet(this::parenthesized);
    }

    private LinearSum parenthesized() {
        int start = text.position();
        if (!text.take("(")) {
            throw text.unexpected("a number, a parameter or (");
        }
        if (++nesting > MAX_NESTING) {
            throw text.error(start, "parentheses are nested too deeply; use at most " + MAX_NESTING + " levels");
        }
        LinearSum sum = sum();
        if (!text.take(")")) {
            throw text.unexpected("+, - or )");
        }
        nesting--;
        return sum;
    }
}
