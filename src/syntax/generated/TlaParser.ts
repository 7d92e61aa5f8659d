
import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class TlaParser extends antlr.Parser {
    public static readonly T__0 = 1;
    public static readonly T__1 = 2;
    public static readonly T__2 = 3;
    public static readonly T__3 = 4;
    public static readonly T__4 = 5;
    public static readonly T__5 = 6;
    public static readonly T__6 = 7;
    public static readonly T__7 = 8;
    public static readonly T__8 = 9;
    public static readonly T__9 = 10;
    public static readonly T__10 = 11;
    public static readonly T__11 = 12;
    public static readonly T__12 = 13;
    public static readonly T__13 = 14;
    public static readonly T__14 = 15;
    public static readonly T__15 = 16;
    public static readonly T__16 = 17;
    public static readonly T__17 = 18;
    public static readonly T__18 = 19;
    public static readonly T__19 = 20;
    public static readonly T__20 = 21;
    public static readonly T__21 = 22;
    public static readonly T__22 = 23;
    public static readonly T__23 = 24;
    public static readonly T__24 = 25;
    public static readonly T__25 = 26;
    public static readonly T__26 = 27;
    public static readonly T__27 = 28;
    public static readonly T__28 = 29;
    public static readonly T__29 = 30;
    public static readonly T__30 = 31;
    public static readonly T__31 = 32;
    public static readonly T__32 = 33;
    public static readonly T__33 = 34;
    public static readonly T__34 = 35;
    public static readonly T__35 = 36;
    public static readonly T__36 = 37;
    public static readonly T__37 = 38;
    public static readonly T__38 = 39;
    public static readonly T__39 = 40;
    public static readonly T__40 = 41;
    public static readonly T__41 = 42;
    public static readonly T__42 = 43;
    public static readonly T__43 = 44;
    public static readonly T__44 = 45;
    public static readonly T__45 = 46;
    public static readonly T__46 = 47;
    public static readonly T__47 = 48;
    public static readonly T__48 = 49;
    public static readonly T__49 = 50;
    public static readonly T__50 = 51;
    public static readonly T__51 = 52;
    public static readonly T__52 = 53;
    public static readonly T__53 = 54;
    public static readonly T__54 = 55;
    public static readonly T__55 = 56;
    public static readonly T__56 = 57;
    public static readonly T__57 = 58;
    public static readonly T__58 = 59;
    public static readonly T__59 = 60;
    public static readonly T__60 = 61;
    public static readonly T__61 = 62;
    public static readonly T__62 = 63;
    public static readonly T__63 = 64;
    public static readonly T__64 = 65;
    public static readonly T__65 = 66;
    public static readonly T__66 = 67;
    public static readonly T__67 = 68;
    public static readonly T__68 = 69;
    public static readonly T__69 = 70;
    public static readonly T__70 = 71;
    public static readonly T__71 = 72;
    public static readonly T__72 = 73;
    public static readonly T__73 = 74;
    public static readonly T__74 = 75;
    public static readonly T__75 = 76;
    public static readonly T__76 = 77;
    public static readonly T__77 = 78;
    public static readonly T__78 = 79;
    public static readonly T__79 = 80;
    public static readonly T__80 = 81;
    public static readonly T__81 = 82;
    public static readonly T__82 = 83;
    public static readonly T__83 = 84;
    public static readonly T__84 = 85;
    public static readonly T__85 = 86;
    public static readonly T__86 = 87;
    public static readonly T__87 = 88;
    public static readonly T__88 = 89;
    public static readonly T__89 = 90;
    public static readonly T__90 = 91;
    public static readonly T__91 = 92;
    public static readonly T__92 = 93;
    public static readonly T__93 = 94;
    public static readonly T__94 = 95;
    public static readonly T__95 = 96;
    public static readonly T__96 = 97;
    public static readonly T__97 = 98;
    public static readonly T__98 = 99;
    public static readonly T__99 = 100;
    public static readonly NAME = 101;
    public static readonly NUMBER = 102;
    public static readonly REAL = 103;
    public static readonly STRING = 104;
    public static readonly PREFIX = 105;
    public static readonly INFIX = 106;
    public static readonly POSTFIX = 107;
    public static readonly MODULE_START = 108;
    public static readonly MODULE_END = 109;
    public static readonly RULE = 110;
    public static readonly DEFINED_NAME = 111;
    public static readonly OPERATOR_NAME = 112;
    public static readonly STEP = 113;
    public static readonly STEP_CASE = 114;
    public static readonly SEQUENT_LABEL = 115;
    public static readonly ALGORITHM_START = 116;
    public static readonly ALGORITHM_END = 117;
    public static readonly RULE_moduleText = 0;
    public static readonly RULE_expressionText = 1;
    public static readonly RULE_module = 2;
    public static readonly RULE_extendsList = 3;
    public static readonly RULE_unit = 4;
    public static readonly RULE_definition = 5;
    public static readonly RULE_head = 6;
    public static readonly RULE_declared = 7;
    public static readonly RULE_recursive = 8;
    public static readonly RULE_definitions = 9;
    public static readonly RULE_instance = 10;
    public static readonly RULE_substitution = 11;
    public static readonly RULE_expr = 12;
    public static readonly RULE_exprs = 13;
    public static readonly RULE_connective = 14;
    public static readonly RULE_infix = 15;
    public static readonly RULE_term = 16;
    public static readonly RULE_prefix = 17;
    public static readonly RULE_suffix = 18;
    public static readonly RULE_selector = 19;
    public static readonly RULE_binders = 20;
    public static readonly RULE_binder = 21;
    public static readonly RULE_primary = 22;
    public static readonly RULE_reference = 23;
    public static readonly RULE_segment = 24;
    public static readonly RULE_position = 25;
    public static readonly RULE_argumentList = 26;
    public static readonly RULE_enclosed = 27;
    public static readonly RULE_braces = 28;
    public static readonly RULE_brackets = 29;
    public static readonly RULE_update = 30;
    public static readonly RULE_angles = 31;
    public static readonly RULE_subscript = 32;
    public static readonly RULE_proof = 33;
    public static readonly RULE_step = 34;
    public static readonly RULE_facts = 35;
    public static readonly RULE_factList = 36;
    public static readonly RULE_fact = 37;
    public static readonly RULE_sequent = 38;
    public static readonly RULE_hypothesis = 39;
    public static readonly RULE_level = 40;
    public static readonly RULE_algorithm = 41;
    public static readonly RULE_cAlgorithm = 42;
    public static readonly RULE_cMacro = 43;
    public static readonly RULE_cProcedure = 44;
    public static readonly RULE_cProcess = 45;
    public static readonly RULE_cBlock = 46;
    public static readonly RULE_cStatement = 47;
    public static readonly RULE_pAlgorithm = 48;
    public static readonly RULE_pMacro = 49;
    public static readonly RULE_pProcedure = 50;
    public static readonly RULE_pProcess = 51;
    public static readonly RULE_pBlock = 52;
    public static readonly RULE_pStatement = 53;
    public static readonly RULE_variables = 54;
    public static readonly RULE_variableList = 55;
    public static readonly RULE_variable = 56;
    public static readonly RULE_signature = 57;
    public static readonly RULE_fairness = 58;
    public static readonly RULE_mark = 59;
    public static readonly RULE_afterName = 60;
    public static readonly RULE_assigned = 61;
    public static readonly RULE_command = 62;

    public static readonly literalNames = [
        null, "'EXTENDS'", "','", "'LOCAL'", "'CONSTANT'", "'VARIABLE'", 
        "'ASSUME'", "'=='", "'THEOREM'", "'USE'", "'HIDE'", "'('", "')'", 
        "'['", "']'", "'_'", "'RECURSIVE'", "'INSTANCE'", "'WITH'", "'<-'", 
        "'::'", "'[]'", "'OTHER'", "'->'", "'-'", "'+'", "'='", "'\\in'", 
        "'/\\'", "'\\/'", "'\\A'", "'\\E'", "'\\AA'", "'\\EE'", "'CHOOSE'", 
        "'LAMBDA'", "':'", "'IF'", "'THEN'", "'ELSE'", "'CASE'", "'LET'", 
        "'IN'", "'.'", "'<<'", "'>>'", "'@'", "'WF_'", "'SF_'", "'!'", "'{'", 
        "'}'", "'|->'", "'EXCEPT'", "'PROOF'", "'OBVIOUS'", "'OMITTED'", 
        "'BY'", "'DEFINE'", "'QED'", "'SUFFICES'", "'HAVE'", "'WITNESS'", 
        "'TAKE'", "'PICK'", "'ONLY'", "'DEF'", "'MODULE'", "'PROVE'", "'NEW'", 
        "'STATE'", "'ACTION'", "'TEMPORAL'", "'define'", "';'", "'macro'", 
        "'procedure'", "'process'", "'if'", "'else'", "'while'", "'either'", 
        "'or'", "'with'", "'end'", "'begin'", "'algorithm'", "'then'", "'elsif'", 
        "'do'", "'variables'", "'fair'", "'||'", "':='", "'await'", "'assert'", 
        "'print'", "'skip'", "'return'", "'goto'", "'call'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, "NAME", "NUMBER", "REAL", "STRING", "PREFIX", "INFIX", 
        "POSTFIX", "MODULE_START", "MODULE_END", "RULE", "DEFINED_NAME", 
        "OPERATOR_NAME", "STEP", "STEP_CASE", "SEQUENT_LABEL", "ALGORITHM_START", 
        "ALGORITHM_END"
    ];
    public static readonly ruleNames = [
        "moduleText", "expressionText", "module", "extendsList", "unit", 
        "definition", "head", "declared", "recursive", "definitions", "instance", 
        "substitution", "expr", "exprs", "connective", "infix", "term", 
        "prefix", "suffix", "selector", "binders", "binder", "primary", 
        "reference", "segment", "position", "argumentList", "enclosed", 
        "braces", "brackets", "update", "angles", "subscript", "proof", 
        "step", "facts", "factList", "fact", "sequent", "hypothesis", "level", 
        "algorithm", "cAlgorithm", "cMacro", "cProcedure", "cProcess", "cBlock", 
        "cStatement", "pAlgorithm", "pMacro", "pProcedure", "pProcess", 
        "pBlock", "pStatement", "variables", "variableList", "variable", 
        "signature", "fairness", "mark", "afterName", "assigned", "command",
    ];

    public get grammarFileName(): string { return "Tla.g4"; }
    public get literalNames(): (string | null)[] { return TlaParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return TlaParser.symbolicNames; }
    public get ruleNames(): string[] { return TlaParser.ruleNames; }
    public get serializedATN(): number[] { return TlaParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, TlaParser._ATN, TlaParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public moduleText(): ModuleTextContext {
        let localContext = new ModuleTextContext(this.context, this.state);
        this.enterRule(localContext, 0, TlaParser.RULE_moduleText);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 126;
            this.module_();
            this.state = 127;
            this.match(TlaParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public expressionText(): ExpressionTextContext {
        let localContext = new ExpressionTextContext(this.context, this.state);
        this.enterRule(localContext, 2, TlaParser.RULE_expressionText);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 129;
            this.expr();
            this.state = 130;
            this.match(TlaParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public module_(): ModuleContext {
        let localContext = new ModuleContext(this.context, this.state);
        this.enterRule(localContext, 4, TlaParser.RULE_module);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 132;
            this.match(TlaParser.MODULE_START);
            this.state = 133;
            this.match(TlaParser.NAME);
            this.state = 134;
            this.match(TlaParser.RULE);
            this.state = 136;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 1) {
                {
                this.state = 135;
                this.extendsList();
                }
            }

            this.state = 141;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 198520) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 34449) !== 0)) {
                {
                {
                this.state = 138;
                this.unit();
                }
                }
                this.state = 143;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 144;
            this.match(TlaParser.MODULE_END);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public extendsList(): ExtendsListContext {
        let localContext = new ExtendsListContext(this.context, this.state);
        this.enterRule(localContext, 6, TlaParser.RULE_extendsList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 146;
            this.match(TlaParser.T__0);
            this.state = 147;
            this.match(TlaParser.NAME);
            this.state = 152;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 148;
                this.match(TlaParser.T__1);
                this.state = 149;
                this.match(TlaParser.NAME);
                }
                }
                this.state = 154;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public unit(): UnitContext {
        let localContext = new UnitContext(this.context, this.state);
        this.enterRule(localContext, 8, TlaParser.RULE_unit);
        let _la: number;
        try {
            this.state = 203;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__2:
            case TlaParser.T__16:
            case TlaParser.NAME:
            case TlaParser.PREFIX:
            case TlaParser.DEFINED_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 156;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 3) {
                    {
                    this.state = 155;
                    this.match(TlaParser.T__2);
                    }
                }

                this.state = 160;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                case TlaParser.PREFIX:
                case TlaParser.DEFINED_NAME:
                    {
                    this.state = 158;
                    this.definition();
                    }
                    break;
                case TlaParser.T__16:
                    {
                    this.state = 159;
                    this.instance();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.T__15:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 162;
                this.recursive();
                }
                break;
            case TlaParser.T__3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 163;
                this.match(TlaParser.T__3);
                this.state = 164;
                this.declared();
                this.state = 169;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 165;
                    this.match(TlaParser.T__1);
                    this.state = 166;
                    this.declared();
                    }
                    }
                    this.state = 171;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case TlaParser.T__4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 172;
                this.match(TlaParser.T__4);
                this.state = 173;
                this.match(TlaParser.NAME);
                this.state = 178;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 174;
                    this.match(TlaParser.T__1);
                    this.state = 175;
                    this.match(TlaParser.NAME);
                    }
                    }
                    this.state = 180;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case TlaParser.T__5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 181;
                this.match(TlaParser.T__5);
                this.state = 184;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 111) {
                    {
                    this.state = 182;
                    this.match(TlaParser.DEFINED_NAME);
                    this.state = 183;
                    this.match(TlaParser.T__6);
                    }
                }

                this.state = 186;
                this.expr();
                }
                break;
            case TlaParser.T__7:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 187;
                this.match(TlaParser.T__7);
                this.state = 190;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 111) {
                    {
                    this.state = 188;
                    this.match(TlaParser.DEFINED_NAME);
                    this.state = 189;
                    this.match(TlaParser.T__6);
                    }
                }

                this.state = 194;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__20:
                case TlaParser.T__23:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.T__29:
                case TlaParser.T__30:
                case TlaParser.T__31:
                case TlaParser.T__32:
                case TlaParser.T__33:
                case TlaParser.T__34:
                case TlaParser.T__36:
                case TlaParser.T__39:
                case TlaParser.T__40:
                case TlaParser.T__43:
                case TlaParser.T__45:
                case TlaParser.T__46:
                case TlaParser.T__47:
                case TlaParser.T__49:
                case TlaParser.NAME:
                case TlaParser.NUMBER:
                case TlaParser.REAL:
                case TlaParser.STRING:
                case TlaParser.PREFIX:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 192;
                    this.expr();
                    }
                    break;
                case TlaParser.T__5:
                    {
                    this.state = 193;
                    this.sequent();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 196;
                this.proof();
                }
                break;
            case TlaParser.T__8:
            case TlaParser.T__9:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 198;
                _la = this.tokenStream.LA(1);
                if(!(_la === 9 || _la === 10)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 199;
                this.facts();
                }
                break;
            case TlaParser.MODULE_START:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 200;
                this.module_();
                }
                break;
            case TlaParser.ALGORITHM_START:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 201;
                this.algorithm();
                }
                break;
            case TlaParser.RULE:
                this.enterOuterAlt(localContext, 10);
                {
                this.state = 202;
                this.match(TlaParser.RULE);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public definition(): DefinitionContext {
        let localContext = new DefinitionContext(this.context, this.state);
        this.enterRule(localContext, 10, TlaParser.RULE_definition);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 205;
            this.head();
            this.state = 206;
            this.match(TlaParser.T__6);
            this.state = 209;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                {
                this.state = 207;
                this.expr();
                }
                break;
            case TlaParser.T__16:
                {
                this.state = 208;
                this.instance();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public head(): HeadContext {
        let localContext = new HeadContext(this.context, this.state);
        this.enterRule(localContext, 12, TlaParser.RULE_head);
        let _la: number;
        try {
            this.state = 236;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.DEFINED_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 211;
                this.match(TlaParser.DEFINED_NAME);
                }
                break;
            case TlaParser.NAME:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 212;
                this.match(TlaParser.NAME);
                this.state = 232;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__10:
                    {
                    this.state = 213;
                    this.match(TlaParser.T__10);
                    this.state = 214;
                    this.declared();
                    this.state = 219;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 2) {
                        {
                        {
                        this.state = 215;
                        this.match(TlaParser.T__1);
                        this.state = 216;
                        this.declared();
                        }
                        }
                        this.state = 221;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 222;
                    this.match(TlaParser.T__11);
                    }
                    break;
                case TlaParser.T__12:
                    {
                    this.state = 224;
                    this.match(TlaParser.T__12);
                    this.state = 225;
                    this.binders();
                    this.state = 226;
                    this.match(TlaParser.T__13);
                    }
                    break;
                case TlaParser.T__23:
                case TlaParser.T__24:
                case TlaParser.T__25:
                case TlaParser.T__26:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.INFIX:
                    {
                    this.state = 228;
                    this.infix();
                    this.state = 229;
                    this.match(TlaParser.DEFINED_NAME);
                    }
                    break;
                case TlaParser.POSTFIX:
                    {
                    this.state = 231;
                    this.match(TlaParser.POSTFIX);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.PREFIX:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 234;
                this.match(TlaParser.PREFIX);
                this.state = 235;
                this.match(TlaParser.DEFINED_NAME);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public declared(): DeclaredContext {
        let localContext = new DeclaredContext(this.context, this.state);
        this.enterRule(localContext, 14, TlaParser.RULE_declared);
        let _la: number;
        try {
            this.state = 260;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 238;
                this.match(TlaParser.NAME);
                this.state = 249;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 11) {
                    {
                    this.state = 239;
                    this.match(TlaParser.T__10);
                    this.state = 240;
                    this.match(TlaParser.T__14);
                    this.state = 245;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 2) {
                        {
                        {
                        this.state = 241;
                        this.match(TlaParser.T__1);
                        this.state = 242;
                        this.match(TlaParser.T__14);
                        }
                        }
                        this.state = 247;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 248;
                    this.match(TlaParser.T__11);
                    }
                }

                }
                break;
            case TlaParser.T__14:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 251;
                this.match(TlaParser.T__14);
                this.state = 256;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__23:
                case TlaParser.T__24:
                case TlaParser.T__25:
                case TlaParser.T__26:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.INFIX:
                    {
                    this.state = 252;
                    this.infix();
                    this.state = 253;
                    this.match(TlaParser.T__14);
                    }
                    break;
                case TlaParser.POSTFIX:
                    {
                    this.state = 255;
                    this.match(TlaParser.POSTFIX);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.PREFIX:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 258;
                this.match(TlaParser.PREFIX);
                this.state = 259;
                this.match(TlaParser.T__14);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public recursive(): RecursiveContext {
        let localContext = new RecursiveContext(this.context, this.state);
        this.enterRule(localContext, 16, TlaParser.RULE_recursive);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 262;
            this.match(TlaParser.T__15);
            this.state = 263;
            this.declared();
            this.state = 268;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 264;
                this.match(TlaParser.T__1);
                this.state = 265;
                this.declared();
                }
                }
                this.state = 270;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public definitions(): DefinitionsContext {
        let localContext = new DefinitionsContext(this.context, this.state);
        this.enterRule(localContext, 18, TlaParser.RULE_definitions);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 273;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                this.state = 273;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                case TlaParser.PREFIX:
                case TlaParser.DEFINED_NAME:
                    {
                    this.state = 271;
                    this.definition();
                    }
                    break;
                case TlaParser.T__15:
                    {
                    this.state = 272;
                    this.recursive();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 275;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 16 || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 1041) !== 0));
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public instance(): InstanceContext {
        let localContext = new InstanceContext(this.context, this.state);
        this.enterRule(localContext, 20, TlaParser.RULE_instance);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 277;
            this.match(TlaParser.T__16);
            this.state = 278;
            this.match(TlaParser.NAME);
            this.state = 288;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 18) {
                {
                this.state = 279;
                this.match(TlaParser.T__17);
                this.state = 280;
                this.substitution();
                this.state = 285;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 281;
                    this.match(TlaParser.T__1);
                    this.state = 282;
                    this.substitution();
                    }
                    }
                    this.state = 287;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public substitution(): SubstitutionContext {
        let localContext = new SubstitutionContext(this.context, this.state);
        this.enterRule(localContext, 22, TlaParser.RULE_substitution);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 290;
            _la = this.tokenStream.LA(1);
            if(!(_la === 101 || _la === 112)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 291;
            this.match(TlaParser.T__18);
            this.state = 292;
            this.expr();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public expr(): ExprContext {
        let localContext = new ExprContext(this.context, this.state);
        this.enterRule(localContext, 24, TlaParser.RULE_expr);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 294;
            this.term();
            this.state = 300;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 1060110336) !== 0) || _la === 106) {
                {
                {
                this.state = 295;
                this.connective();
                this.state = 296;
                this.term();
                }
                }
                this.state = 302;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public exprs(): ExprsContext {
        let localContext = new ExprsContext(this.context, this.state);
        this.enterRule(localContext, 26, TlaParser.RULE_exprs);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 303;
            this.expr();
            this.state = 308;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 304;
                this.match(TlaParser.T__1);
                this.state = 305;
                this.expr();
                }
                }
                this.state = 310;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public connective(): ConnectiveContext {
        let localContext = new ConnectiveContext(this.context, this.state);
        this.enterRule(localContext, 28, TlaParser.RULE_connective);
        try {
            this.state = 319;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__23:
            case TlaParser.T__24:
            case TlaParser.T__25:
            case TlaParser.T__26:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.INFIX:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 311;
                this.infix();
                }
                break;
            case TlaParser.T__19:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 312;
                this.match(TlaParser.T__19);
                }
                break;
            case TlaParser.T__20:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 313;
                this.match(TlaParser.T__20);
                this.state = 316;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__20:
                case TlaParser.T__23:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.T__29:
                case TlaParser.T__30:
                case TlaParser.T__31:
                case TlaParser.T__32:
                case TlaParser.T__33:
                case TlaParser.T__34:
                case TlaParser.T__36:
                case TlaParser.T__39:
                case TlaParser.T__40:
                case TlaParser.T__43:
                case TlaParser.T__45:
                case TlaParser.T__46:
                case TlaParser.T__47:
                case TlaParser.T__49:
                case TlaParser.NAME:
                case TlaParser.NUMBER:
                case TlaParser.REAL:
                case TlaParser.STRING:
                case TlaParser.PREFIX:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 314;
                    this.expr();
                    }
                    break;
                case TlaParser.T__21:
                    {
                    this.state = 315;
                    this.match(TlaParser.T__21);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 318;
                this.match(TlaParser.T__22);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public infix(): InfixContext {
        let localContext = new InfixContext(this.context, this.state);
        this.enterRule(localContext, 30, TlaParser.RULE_infix);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 321;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 1056964608) !== 0) || _la === 106)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public term(): TermContext {
        let localContext = new TermContext(this.context, this.state);
        this.enterRule(localContext, 32, TlaParser.RULE_term);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 326;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 21)) & ~0x1F) === 0 && ((1 << (_la - 21)) & 1671049) !== 0) || _la === 105) {
                {
                {
                this.state = 323;
                this.prefix();
                }
                }
                this.state = 328;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 329;
            this.primary();
            this.state = 333;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 13 || _la === 43 || _la === 107) {
                {
                {
                this.state = 330;
                this.suffix();
                }
                }
                this.state = 335;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public prefix(): PrefixContext {
        let localContext = new PrefixContext(this.context, this.state);
        this.enterRule(localContext, 34, TlaParser.RULE_prefix);
        let _la: number;
        try {
            this.state = 355;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.PREFIX:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 336;
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 824180736) !== 0) || _la === 105)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 337;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 30)) & ~0x1F) === 0 && ((1 << (_la - 30)) & 63) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 338;
                this.binders();
                this.state = 339;
                this.match(TlaParser.T__35);
                }
                break;
            case TlaParser.T__36:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 341;
                this.match(TlaParser.T__36);
                this.state = 342;
                this.expr();
                this.state = 343;
                this.match(TlaParser.T__37);
                this.state = 344;
                this.expr();
                this.state = 345;
                this.match(TlaParser.T__38);
                }
                break;
            case TlaParser.T__39:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 347;
                this.match(TlaParser.T__39);
                this.state = 348;
                this.expr();
                this.state = 349;
                this.match(TlaParser.T__22);
                }
                break;
            case TlaParser.T__40:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 351;
                this.match(TlaParser.T__40);
                this.state = 352;
                this.definitions();
                this.state = 353;
                this.match(TlaParser.T__41);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public suffix(): SuffixContext {
        let localContext = new SuffixContext(this.context, this.state);
        this.enterRule(localContext, 36, TlaParser.RULE_suffix);
        try {
            this.state = 359;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.POSTFIX:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 357;
                this.match(TlaParser.POSTFIX);
                }
                break;
            case TlaParser.T__12:
            case TlaParser.T__42:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 358;
                this.selector();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public selector(): SelectorContext {
        let localContext = new SelectorContext(this.context, this.state);
        this.enterRule(localContext, 38, TlaParser.RULE_selector);
        try {
            this.state = 367;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__42:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 361;
                this.match(TlaParser.T__42);
                this.state = 362;
                this.match(TlaParser.NAME);
                }
                break;
            case TlaParser.T__12:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 363;
                this.match(TlaParser.T__12);
                this.state = 364;
                this.exprs();
                this.state = 365;
                this.match(TlaParser.T__13);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public binders(): BindersContext {
        let localContext = new BindersContext(this.context, this.state);
        this.enterRule(localContext, 40, TlaParser.RULE_binders);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 369;
            this.binder();
            this.state = 374;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 370;
                this.match(TlaParser.T__1);
                this.state = 371;
                this.binder();
                }
                }
                this.state = 376;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public binder(): BinderContext {
        let localContext = new BinderContext(this.context, this.state);
        this.enterRule(localContext, 42, TlaParser.RULE_binder);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 388;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                {
                this.state = 377;
                this.match(TlaParser.NAME);
                }
                break;
            case TlaParser.T__43:
                {
                this.state = 378;
                this.match(TlaParser.T__43);
                this.state = 379;
                this.match(TlaParser.NAME);
                this.state = 384;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 380;
                    this.match(TlaParser.T__1);
                    this.state = 381;
                    this.match(TlaParser.NAME);
                    }
                    }
                    this.state = 386;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 387;
                this.match(TlaParser.T__44);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 392;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 27) {
                {
                this.state = 390;
                this.match(TlaParser.T__26);
                this.state = 391;
                this.expr();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public primary(): PrimaryContext {
        let localContext = new PrimaryContext(this.context, this.state);
        this.enterRule(localContext, 44, TlaParser.RULE_primary);
        let _la: number;
        try {
            this.state = 410;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__45:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 394;
                _la = this.tokenStream.LA(1);
                if(!(_la === 46 || ((((_la - 102)) & ~0x1F) === 0 && ((1 << (_la - 102)) & 7) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case TlaParser.NAME:
            case TlaParser.OPERATOR_NAME:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 395;
                this.reference();
                }
                break;
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__43:
            case TlaParser.T__49:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 396;
                this.enclosed();
                this.state = 399;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 397;
                    this.match(TlaParser.T__14);
                    this.state = 398;
                    this.subscript();
                    }
                }

                }
                break;
            case TlaParser.T__46:
            case TlaParser.T__47:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 401;
                _la = this.tokenStream.LA(1);
                if(!(_la === 47 || _la === 48)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 408;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 402;
                    this.reference();
                    }
                    break;
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__43:
                case TlaParser.T__49:
                    {
                    this.state = 403;
                    this.enclosed();
                    this.state = 404;
                    this.match(TlaParser.T__10);
                    this.state = 405;
                    this.expr();
                    this.state = 406;
                    this.match(TlaParser.T__11);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public reference(): ReferenceContext {
        let localContext = new ReferenceContext(this.context, this.state);
        this.enterRule(localContext, 46, TlaParser.RULE_reference);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 412;
            this.segment();
            this.state = 420;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 49) {
                {
                {
                this.state = 413;
                this.match(TlaParser.T__48);
                this.state = 416;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 414;
                    this.segment();
                    }
                    break;
                case TlaParser.T__10:
                case TlaParser.T__35:
                case TlaParser.T__43:
                case TlaParser.T__44:
                case TlaParser.T__45:
                case TlaParser.NUMBER:
                    {
                    this.state = 415;
                    this.position();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                }
                this.state = 422;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public segment(): SegmentContext {
        let localContext = new SegmentContext(this.context, this.state);
        this.enterRule(localContext, 48, TlaParser.RULE_segment);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 423;
            _la = this.tokenStream.LA(1);
            if(!(_la === 101 || _la === 112)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 427;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 11) {
                {
                {
                this.state = 424;
                this.argumentList();
                }
                }
                this.state = 429;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public position(): PositionContext {
        let localContext = new PositionContext(this.context, this.state);
        this.enterRule(localContext, 50, TlaParser.RULE_position);
        try {
            this.state = 436;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NUMBER:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 430;
                this.match(TlaParser.NUMBER);
                }
                break;
            case TlaParser.T__43:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 431;
                this.match(TlaParser.T__43);
                }
                break;
            case TlaParser.T__44:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 432;
                this.match(TlaParser.T__44);
                }
                break;
            case TlaParser.T__35:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 433;
                this.match(TlaParser.T__35);
                }
                break;
            case TlaParser.T__45:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 434;
                this.match(TlaParser.T__45);
                }
                break;
            case TlaParser.T__10:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 435;
                this.argumentList();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public argumentList(): ArgumentListContext {
        let localContext = new ArgumentListContext(this.context, this.state);
        this.enterRule(localContext, 52, TlaParser.RULE_argumentList);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 438;
            this.match(TlaParser.T__10);
            this.state = 439;
            this.exprs();
            this.state = 440;
            this.match(TlaParser.T__11);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public enclosed(): EnclosedContext {
        let localContext = new EnclosedContext(this.context, this.state);
        this.enterRule(localContext, 54, TlaParser.RULE_enclosed);
        try {
            this.state = 449;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 442;
                this.match(TlaParser.T__10);
                this.state = 443;
                this.expr();
                this.state = 444;
                this.match(TlaParser.T__11);
                }
                break;
            case TlaParser.T__49:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 446;
                this.braces();
                }
                break;
            case TlaParser.T__12:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 447;
                this.brackets();
                }
                break;
            case TlaParser.T__43:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 448;
                this.angles();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public braces(): BracesContext {
        let localContext = new BracesContext(this.context, this.state);
        this.enterRule(localContext, 56, TlaParser.RULE_braces);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 451;
            this.match(TlaParser.T__49);
            this.state = 457;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4045416448) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 381743) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 2079) !== 0)) {
                {
                this.state = 452;
                this.exprs();
                this.state = 455;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 36) {
                    {
                    this.state = 453;
                    this.match(TlaParser.T__35);
                    this.state = 454;
                    this.exprs();
                    }
                }

                }
            }

            this.state = 459;
            this.match(TlaParser.T__50);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public brackets(): BracketsContext {
        let localContext = new BracketsContext(this.context, this.state);
        this.enterRule(localContext, 58, TlaParser.RULE_brackets);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 461;
            this.match(TlaParser.T__12);
            this.state = 462;
            this.exprs();
            this.state = 505;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__51:
                {
                this.state = 463;
                this.match(TlaParser.T__51);
                this.state = 464;
                this.expr();
                this.state = 471;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 465;
                    this.match(TlaParser.T__1);
                    this.state = 466;
                    this.match(TlaParser.NAME);
                    this.state = 467;
                    this.match(TlaParser.T__51);
                    this.state = 468;
                    this.expr();
                    }
                    }
                    this.state = 473;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 474;
                this.match(TlaParser.T__13);
                }
                break;
            case TlaParser.T__35:
                {
                this.state = 476;
                this.match(TlaParser.T__35);
                this.state = 477;
                this.expr();
                this.state = 484;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 478;
                    this.match(TlaParser.T__1);
                    this.state = 479;
                    this.match(TlaParser.NAME);
                    this.state = 480;
                    this.match(TlaParser.T__35);
                    this.state = 481;
                    this.expr();
                    }
                    }
                    this.state = 486;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 487;
                this.match(TlaParser.T__13);
                }
                break;
            case TlaParser.T__22:
                {
                this.state = 489;
                this.match(TlaParser.T__22);
                this.state = 490;
                this.expr();
                this.state = 491;
                this.match(TlaParser.T__13);
                }
                break;
            case TlaParser.T__52:
                {
                this.state = 493;
                this.match(TlaParser.T__52);
                this.state = 494;
                this.update();
                this.state = 499;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 495;
                    this.match(TlaParser.T__1);
                    this.state = 496;
                    this.update();
                    }
                    }
                    this.state = 501;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 502;
                this.match(TlaParser.T__13);
                }
                break;
            case TlaParser.T__13:
                {
                this.state = 504;
                this.match(TlaParser.T__13);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public update(): UpdateContext {
        let localContext = new UpdateContext(this.context, this.state);
        this.enterRule(localContext, 60, TlaParser.RULE_update);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 507;
            this.match(TlaParser.T__48);
            this.state = 509;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 508;
                this.selector();
                }
                }
                this.state = 511;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 13 || _la === 43);
            this.state = 513;
            this.match(TlaParser.T__25);
            this.state = 514;
            this.expr();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public angles(): AnglesContext {
        let localContext = new AnglesContext(this.context, this.state);
        this.enterRule(localContext, 62, TlaParser.RULE_angles);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 516;
            this.match(TlaParser.T__43);
            this.state = 518;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4045416448) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 381743) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 2079) !== 0)) {
                {
                this.state = 517;
                this.exprs();
                }
            }

            this.state = 520;
            this.match(TlaParser.T__44);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public subscript(): SubscriptContext {
        let localContext = new SubscriptContext(this.context, this.state);
        this.enterRule(localContext, 64, TlaParser.RULE_subscript);
        try {
            this.state = 524;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
            case TlaParser.OPERATOR_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 522;
                this.reference();
                }
                break;
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__43:
            case TlaParser.T__49:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 523;
                this.enclosed();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public proof(): ProofContext {
        let localContext = new ProofContext(this.context, this.state);
        this.enterRule(localContext, 66, TlaParser.RULE_proof);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 534;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 54)) & ~0x1F) === 0 && ((1 << (_la - 54)) & 15) !== 0) || _la === 113) {
                {
                this.state = 532;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__53:
                    {
                    this.state = 526;
                    this.match(TlaParser.T__53);
                    }
                    break;
                case TlaParser.T__54:
                    {
                    this.state = 527;
                    this.match(TlaParser.T__54);
                    }
                    break;
                case TlaParser.T__55:
                    {
                    this.state = 528;
                    this.match(TlaParser.T__55);
                    }
                    break;
                case TlaParser.T__56:
                    {
                    this.state = 529;
                    this.match(TlaParser.T__56);
                    this.state = 530;
                    this.facts();
                    }
                    break;
                case TlaParser.STEP:
                    {
                    this.state = 531;
                    this.step();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 536;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public step(): StepContext {
        let localContext = new StepContext(this.context, this.state);
        this.enterRule(localContext, 68, TlaParser.RULE_step);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 537;
            this.match(TlaParser.STEP);
            this.state = 544;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 58) {
                {
                {
                this.state = 538;
                this.match(TlaParser.T__57);
                this.state = 539;
                this.definitions();
                this.state = 540;
                this.match(TlaParser.STEP);
                }
                }
                this.state = 546;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 567;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__58:
                {
                this.state = 547;
                this.match(TlaParser.T__58);
                }
                break;
            case TlaParser.T__5:
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.T__59:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                {
                this.state = 549;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 60) {
                    {
                    this.state = 548;
                    this.match(TlaParser.T__59);
                    }
                }

                this.state = 553;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__20:
                case TlaParser.T__23:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.T__29:
                case TlaParser.T__30:
                case TlaParser.T__31:
                case TlaParser.T__32:
                case TlaParser.T__33:
                case TlaParser.T__34:
                case TlaParser.T__36:
                case TlaParser.T__39:
                case TlaParser.T__40:
                case TlaParser.T__43:
                case TlaParser.T__45:
                case TlaParser.T__46:
                case TlaParser.T__47:
                case TlaParser.T__49:
                case TlaParser.NAME:
                case TlaParser.NUMBER:
                case TlaParser.REAL:
                case TlaParser.STRING:
                case TlaParser.PREFIX:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 551;
                    this.expr();
                    }
                    break;
                case TlaParser.T__5:
                    {
                    this.state = 552;
                    this.sequent();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.T__60:
            case TlaParser.T__61:
            case TlaParser.STEP_CASE:
                {
                this.state = 555;
                _la = this.tokenStream.LA(1);
                if(!(_la === 61 || _la === 62 || _la === 114)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 556;
                this.exprs();
                }
                break;
            case TlaParser.T__62:
                {
                this.state = 557;
                this.match(TlaParser.T__62);
                this.state = 558;
                this.binders();
                }
                break;
            case TlaParser.T__63:
                {
                this.state = 559;
                this.match(TlaParser.T__63);
                this.state = 560;
                this.binders();
                this.state = 561;
                this.match(TlaParser.T__35);
                this.state = 562;
                this.expr();
                }
                break;
            case TlaParser.T__8:
            case TlaParser.T__9:
                {
                this.state = 564;
                _la = this.tokenStream.LA(1);
                if(!(_la === 9 || _la === 10)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 565;
                this.facts();
                }
                break;
            case TlaParser.T__16:
                {
                this.state = 566;
                this.instance();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public facts(): FactsContext {
        let localContext = new FactsContext(this.context, this.state);
        this.enterRule(localContext, 70, TlaParser.RULE_facts);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 570;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 65) {
                {
                this.state = 569;
                this.match(TlaParser.T__64);
                }
            }

            this.state = 579;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.T__66:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                {
                this.state = 572;
                this.factList();
                this.state = 575;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 66) {
                    {
                    this.state = 573;
                    this.match(TlaParser.T__65);
                    this.state = 574;
                    this.factList();
                    }
                }

                }
                break;
            case TlaParser.T__65:
                {
                this.state = 577;
                this.match(TlaParser.T__65);
                this.state = 578;
                this.factList();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public factList(): FactListContext {
        let localContext = new FactListContext(this.context, this.state);
        this.enterRule(localContext, 72, TlaParser.RULE_factList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 581;
            this.fact();
            this.state = 586;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 582;
                this.match(TlaParser.T__1);
                this.state = 583;
                this.fact();
                }
                }
                this.state = 588;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public fact(): FactContext {
        let localContext = new FactContext(this.context, this.state);
        this.enterRule(localContext, 74, TlaParser.RULE_fact);
        try {
            this.state = 592;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 589;
                this.expr();
                }
                break;
            case TlaParser.T__66:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 590;
                this.match(TlaParser.T__66);
                this.state = 591;
                this.match(TlaParser.NAME);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sequent(): SequentContext {
        let localContext = new SequentContext(this.context, this.state);
        this.enterRule(localContext, 76, TlaParser.RULE_sequent);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 594;
            this.match(TlaParser.T__5);
            this.state = 595;
            this.hypothesis();
            this.state = 600;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 596;
                this.match(TlaParser.T__1);
                this.state = 597;
                this.hypothesis();
                }
                }
                this.state = 602;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 603;
            this.match(TlaParser.T__67);
            this.state = 604;
            this.expr();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public hypothesis(): HypothesisContext {
        let localContext = new HypothesisContext(this.context, this.state);
        this.enterRule(localContext, 78, TlaParser.RULE_hypothesis);
        let _la: number;
        try {
            this.state = 623;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 606;
                this.expr();
                }
                break;
            case TlaParser.T__5:
            case TlaParser.SEQUENT_LABEL:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 608;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 115) {
                    {
                    this.state = 607;
                    this.match(TlaParser.SEQUENT_LABEL);
                    }
                }

                this.state = 610;
                this.sequent();
                }
                break;
            case TlaParser.T__3:
            case TlaParser.T__4:
            case TlaParser.T__68:
            case TlaParser.T__69:
            case TlaParser.T__70:
            case TlaParser.T__71:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 616;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__68:
                    {
                    this.state = 611;
                    this.match(TlaParser.T__68);
                    this.state = 613;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 4 || _la === 5 || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 7) !== 0)) {
                        {
                        this.state = 612;
                        this.level();
                        }
                    }

                    }
                    break;
                case TlaParser.T__3:
                case TlaParser.T__4:
                case TlaParser.T__69:
                case TlaParser.T__70:
                case TlaParser.T__71:
                    {
                    this.state = 615;
                    this.level();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 618;
                this.declared();
                this.state = 621;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 27) {
                    {
                    this.state = 619;
                    this.match(TlaParser.T__26);
                    this.state = 620;
                    this.expr();
                    }
                }

                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public level(): LevelContext {
        let localContext = new LevelContext(this.context, this.state);
        this.enterRule(localContext, 80, TlaParser.RULE_level);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 625;
            _la = this.tokenStream.LA(1);
            if(!(_la === 4 || _la === 5 || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 7) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public algorithm(): AlgorithmContext {
        let localContext = new AlgorithmContext(this.context, this.state);
        this.enterRule(localContext, 82, TlaParser.RULE_algorithm);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 627;
            this.match(TlaParser.ALGORITHM_START);
            this.state = 628;
            this.match(TlaParser.NAME);
            this.state = 631;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__49:
                {
                this.state = 629;
                this.cAlgorithm();
                }
                break;
            case TlaParser.T__72:
            case TlaParser.T__74:
            case TlaParser.T__75:
            case TlaParser.T__76:
            case TlaParser.T__84:
            case TlaParser.T__89:
            case TlaParser.T__90:
                {
                this.state = 630;
                this.pAlgorithm();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 633;
            this.match(TlaParser.ALGORITHM_END);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cAlgorithm(): CAlgorithmContext {
        let localContext = new CAlgorithmContext(this.context, this.state);
        this.enterRule(localContext, 84, TlaParser.RULE_cAlgorithm);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 635;
            this.match(TlaParser.T__49);
            this.state = 637;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 636;
                this.variables();
                }
            }

            this.state = 648;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 73) {
                {
                this.state = 639;
                this.match(TlaParser.T__72);
                this.state = 640;
                this.match(TlaParser.T__49);
                this.state = 642;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 16 || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 1041) !== 0)) {
                    {
                    this.state = 641;
                    this.definitions();
                    }
                }

                this.state = 644;
                this.match(TlaParser.T__50);
                this.state = 646;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 645;
                    this.match(TlaParser.T__73);
                    }
                }

                }
            }

            this.state = 654;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 75 || _la === 76) {
                {
                this.state = 652;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__74:
                    {
                    this.state = 650;
                    this.cMacro();
                    }
                    break;
                case TlaParser.T__75:
                    {
                    this.state = 651;
                    this.cProcedure();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 656;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 658;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 91) {
                {
                this.state = 657;
                this.fairness();
                }
            }

            this.state = 671;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__49:
                {
                this.state = 660;
                this.cBlock();
                }
                break;
            case TlaParser.T__76:
                {
                this.state = 661;
                this.cProcess();
                this.state = 668;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 77 || _la === 91) {
                    {
                    {
                    this.state = 663;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 91) {
                        {
                        this.state = 662;
                        this.fairness();
                        }
                    }

                    this.state = 665;
                    this.cProcess();
                    }
                    }
                    this.state = 670;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 673;
            this.match(TlaParser.T__50);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cMacro(): CMacroContext {
        let localContext = new CMacroContext(this.context, this.state);
        this.enterRule(localContext, 86, TlaParser.RULE_cMacro);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 675;
            this.match(TlaParser.T__74);
            this.state = 676;
            this.signature();
            this.state = 677;
            this.cBlock();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cProcedure(): CProcedureContext {
        let localContext = new CProcedureContext(this.context, this.state);
        this.enterRule(localContext, 88, TlaParser.RULE_cProcedure);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 679;
            this.match(TlaParser.T__75);
            this.state = 680;
            this.signature();
            this.state = 682;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 681;
                this.variables();
                }
            }

            this.state = 684;
            this.cBlock();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cProcess(): CProcessContext {
        let localContext = new CProcessContext(this.context, this.state);
        this.enterRule(localContext, 90, TlaParser.RULE_cProcess);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 686;
            this.match(TlaParser.T__76);
            this.state = 687;
            this.match(TlaParser.T__10);
            this.state = 688;
            this.variable();
            this.state = 689;
            this.match(TlaParser.T__11);
            this.state = 691;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 690;
                this.variables();
                }
            }

            this.state = 693;
            this.cBlock();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cBlock(): CBlockContext {
        let localContext = new CBlockContext(this.context, this.state);
        this.enterRule(localContext, 92, TlaParser.RULE_cBlock);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 695;
            this.match(TlaParser.T__49);
            this.state = 697;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 696;
                this.cStatement();
                }
                }
                this.state = 699;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (((((_la - 50)) & ~0x1F) === 0 && ((1 << (_la - 50)) & 3489660929) !== 0) || ((((_la - 83)) & ~0x1F) === 0 && ((1 << (_la - 83)) & 522241) !== 0));
            this.state = 701;
            this.match(TlaParser.T__50);
            this.state = 703;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 702;
                this.match(TlaParser.T__73);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cStatement(): CStatementContext {
        let localContext = new CStatementContext(this.context, this.state);
        this.enterRule(localContext, 94, TlaParser.RULE_cStatement);
        let _la: number;
        try {
            let alternative: number;
            this.state = 754;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 705;
                this.match(TlaParser.NAME);
                this.state = 715;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__35:
                    {
                    this.state = 706;
                    this.match(TlaParser.T__35);
                    this.state = 708;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 24 || _la === 25) {
                        {
                        this.state = 707;
                        this.mark();
                        }
                    }

                    this.state = 710;
                    this.cStatement();
                    }
                    break;
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__42:
                case TlaParser.T__92:
                    {
                    this.state = 711;
                    this.afterName();
                    this.state = 713;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 74) {
                        {
                        this.state = 712;
                        this.match(TlaParser.T__73);
                        }
                    }

                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.T__93:
            case TlaParser.T__94:
            case TlaParser.T__95:
            case TlaParser.T__96:
            case TlaParser.T__97:
            case TlaParser.T__98:
            case TlaParser.T__99:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 717;
                this.command();
                this.state = 719;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 718;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__49:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 721;
                this.cBlock();
                }
                break;
            case TlaParser.T__77:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 722;
                this.match(TlaParser.T__77);
                this.state = 723;
                this.match(TlaParser.T__10);
                this.state = 724;
                this.expr();
                this.state = 725;
                this.match(TlaParser.T__11);
                this.state = 726;
                this.cStatement();
                this.state = 729;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 90, this.context) ) {
                case 1:
                    {
                    this.state = 727;
                    this.match(TlaParser.T__78);
                    this.state = 728;
                    this.cStatement();
                    }
                    break;
                }
                }
                break;
            case TlaParser.T__79:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 731;
                this.match(TlaParser.T__79);
                this.state = 732;
                this.match(TlaParser.T__10);
                this.state = 733;
                this.expr();
                this.state = 734;
                this.match(TlaParser.T__11);
                this.state = 735;
                this.cStatement();
                }
                break;
            case TlaParser.T__80:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 737;
                this.match(TlaParser.T__80);
                this.state = 738;
                this.cStatement();
                this.state = 739;
                this.match(TlaParser.T__81);
                this.state = 740;
                this.cStatement();
                this.state = 745;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 91, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 741;
                        this.match(TlaParser.T__81);
                        this.state = 742;
                        this.cStatement();
                        }
                        }
                    }
                    this.state = 747;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 91, this.context);
                }
                }
                break;
            case TlaParser.T__82:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 748;
                this.match(TlaParser.T__82);
                this.state = 749;
                this.match(TlaParser.T__10);
                this.state = 750;
                this.variableList();
                this.state = 751;
                this.match(TlaParser.T__11);
                this.state = 752;
                this.cStatement();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pAlgorithm(): PAlgorithmContext {
        let localContext = new PAlgorithmContext(this.context, this.state);
        this.enterRule(localContext, 96, TlaParser.RULE_pAlgorithm);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 757;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 756;
                this.variables();
                }
            }

            this.state = 768;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 73) {
                {
                this.state = 759;
                this.match(TlaParser.T__72);
                this.state = 761;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 16 || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 1041) !== 0)) {
                    {
                    this.state = 760;
                    this.definitions();
                    }
                }

                this.state = 763;
                this.match(TlaParser.T__83);
                this.state = 764;
                this.match(TlaParser.T__72);
                this.state = 766;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 765;
                    this.match(TlaParser.T__73);
                    }
                }

                }
            }

            this.state = 774;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 75 || _la === 76) {
                {
                this.state = 772;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__74:
                    {
                    this.state = 770;
                    this.pMacro();
                    }
                    break;
                case TlaParser.T__75:
                    {
                    this.state = 771;
                    this.pProcedure();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 776;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 778;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 91) {
                {
                this.state = 777;
                this.fairness();
                }
            }

            this.state = 792;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__84:
                {
                this.state = 780;
                this.match(TlaParser.T__84);
                this.state = 781;
                this.pBlock();
                }
                break;
            case TlaParser.T__76:
                {
                this.state = 782;
                this.pProcess();
                this.state = 789;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 77 || _la === 91) {
                    {
                    {
                    this.state = 784;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 91) {
                        {
                        this.state = 783;
                        this.fairness();
                        }
                    }

                    this.state = 786;
                    this.pProcess();
                    }
                    }
                    this.state = 791;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 794;
            this.match(TlaParser.T__83);
            this.state = 795;
            this.match(TlaParser.T__85);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pMacro(): PMacroContext {
        let localContext = new PMacroContext(this.context, this.state);
        this.enterRule(localContext, 98, TlaParser.RULE_pMacro);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 797;
            this.match(TlaParser.T__74);
            this.state = 798;
            this.signature();
            this.state = 800;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 799;
                this.match(TlaParser.T__73);
                }
            }

            this.state = 802;
            this.match(TlaParser.T__84);
            this.state = 803;
            this.pBlock();
            this.state = 804;
            this.match(TlaParser.T__83);
            this.state = 805;
            this.match(TlaParser.T__74);
            this.state = 807;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 806;
                this.match(TlaParser.T__73);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pProcedure(): PProcedureContext {
        let localContext = new PProcedureContext(this.context, this.state);
        this.enterRule(localContext, 100, TlaParser.RULE_pProcedure);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 809;
            this.match(TlaParser.T__75);
            this.state = 810;
            this.signature();
            this.state = 812;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 811;
                this.match(TlaParser.T__73);
                }
            }

            this.state = 815;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 814;
                this.variables();
                }
            }

            this.state = 817;
            this.match(TlaParser.T__84);
            this.state = 818;
            this.pBlock();
            this.state = 819;
            this.match(TlaParser.T__83);
            this.state = 820;
            this.match(TlaParser.T__75);
            this.state = 822;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 821;
                this.match(TlaParser.T__73);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pProcess(): PProcessContext {
        let localContext = new PProcessContext(this.context, this.state);
        this.enterRule(localContext, 102, TlaParser.RULE_pProcess);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 824;
            this.match(TlaParser.T__76);
            this.state = 830;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                {
                this.state = 825;
                this.variable();
                }
                break;
            case TlaParser.T__10:
                {
                this.state = 826;
                this.match(TlaParser.T__10);
                this.state = 827;
                this.variable();
                this.state = 828;
                this.match(TlaParser.T__11);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 833;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 832;
                this.match(TlaParser.T__73);
                }
            }

            this.state = 836;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 835;
                this.variables();
                }
            }

            this.state = 838;
            this.match(TlaParser.T__84);
            this.state = 839;
            this.pBlock();
            this.state = 840;
            this.match(TlaParser.T__83);
            this.state = 841;
            this.match(TlaParser.T__76);
            this.state = 843;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 842;
                this.match(TlaParser.T__73);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pBlock(): PBlockContext {
        let localContext = new PBlockContext(this.context, this.state);
        this.enterRule(localContext, 104, TlaParser.RULE_pBlock);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 846;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 845;
                this.pStatement();
                }
                }
                this.state = 848;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (((((_la - 78)) & ~0x1F) === 0 && ((1 << (_la - 78)) & 16711725) !== 0));
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pStatement(): PStatementContext {
        let localContext = new PStatementContext(this.context, this.state);
        this.enterRule(localContext, 106, TlaParser.RULE_pStatement);
        let _la: number;
        try {
            this.state = 926;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 850;
                this.match(TlaParser.NAME);
                this.state = 860;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__35:
                    {
                    this.state = 851;
                    this.match(TlaParser.T__35);
                    this.state = 853;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 24 || _la === 25) {
                        {
                        this.state = 852;
                        this.mark();
                        }
                    }

                    this.state = 855;
                    this.pStatement();
                    }
                    break;
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__42:
                case TlaParser.T__92:
                    {
                    this.state = 856;
                    this.afterName();
                    this.state = 858;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 74) {
                        {
                        this.state = 857;
                        this.match(TlaParser.T__73);
                        }
                    }

                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.T__93:
            case TlaParser.T__94:
            case TlaParser.T__95:
            case TlaParser.T__96:
            case TlaParser.T__97:
            case TlaParser.T__98:
            case TlaParser.T__99:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 862;
                this.command();
                this.state = 864;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 863;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__77:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 866;
                this.match(TlaParser.T__77);
                this.state = 867;
                this.expr();
                this.state = 868;
                this.match(TlaParser.T__86);
                this.state = 869;
                this.pBlock();
                this.state = 877;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 88) {
                    {
                    {
                    this.state = 870;
                    this.match(TlaParser.T__87);
                    this.state = 871;
                    this.expr();
                    this.state = 872;
                    this.match(TlaParser.T__86);
                    this.state = 873;
                    this.pBlock();
                    }
                    }
                    this.state = 879;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 882;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 79) {
                    {
                    this.state = 880;
                    this.match(TlaParser.T__78);
                    this.state = 881;
                    this.pBlock();
                    }
                }

                this.state = 884;
                this.match(TlaParser.T__83);
                this.state = 885;
                this.match(TlaParser.T__77);
                this.state = 887;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 886;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__79:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 889;
                this.match(TlaParser.T__79);
                this.state = 890;
                this.expr();
                this.state = 891;
                this.match(TlaParser.T__88);
                this.state = 892;
                this.pBlock();
                this.state = 893;
                this.match(TlaParser.T__83);
                this.state = 894;
                this.match(TlaParser.T__79);
                this.state = 896;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 895;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__80:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 898;
                this.match(TlaParser.T__80);
                this.state = 899;
                this.pBlock();
                this.state = 902;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                do {
                    {
                    {
                    this.state = 900;
                    this.match(TlaParser.T__81);
                    this.state = 901;
                    this.pBlock();
                    }
                    }
                    this.state = 904;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                } while (_la === 82);
                this.state = 906;
                this.match(TlaParser.T__83);
                this.state = 907;
                this.match(TlaParser.T__80);
                this.state = 909;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 908;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__82:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 911;
                this.match(TlaParser.T__82);
                this.state = 917;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                    {
                    this.state = 912;
                    this.variableList();
                    }
                    break;
                case TlaParser.T__10:
                    {
                    this.state = 913;
                    this.match(TlaParser.T__10);
                    this.state = 914;
                    this.variableList();
                    this.state = 915;
                    this.match(TlaParser.T__11);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 919;
                this.match(TlaParser.T__88);
                this.state = 920;
                this.pBlock();
                this.state = 921;
                this.match(TlaParser.T__83);
                this.state = 922;
                this.match(TlaParser.T__82);
                this.state = 924;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 923;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public variables(): VariablesContext {
        let localContext = new VariablesContext(this.context, this.state);
        this.enterRule(localContext, 108, TlaParser.RULE_variables);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 928;
            this.match(TlaParser.T__89);
            this.state = 929;
            this.variableList();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public variableList(): VariableListContext {
        let localContext = new VariableListContext(this.context, this.state);
        this.enterRule(localContext, 110, TlaParser.RULE_variableList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 935;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 931;
                this.variable();
                this.state = 933;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 2 || _la === 74) {
                    {
                    this.state = 932;
                    _la = this.tokenStream.LA(1);
                    if(!(_la === 2 || _la === 74)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    }
                }

                }
                }
                this.state = 937;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 101);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public variable(): VariableContext {
        let localContext = new VariableContext(this.context, this.state);
        this.enterRule(localContext, 112, TlaParser.RULE_variable);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 939;
            this.match(TlaParser.NAME);
            this.state = 942;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 26 || _la === 27) {
                {
                this.state = 940;
                _la = this.tokenStream.LA(1);
                if(!(_la === 26 || _la === 27)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 941;
                this.expr();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public signature(): SignatureContext {
        let localContext = new SignatureContext(this.context, this.state);
        this.enterRule(localContext, 114, TlaParser.RULE_signature);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 944;
            this.match(TlaParser.NAME);
            this.state = 945;
            this.match(TlaParser.T__10);
            this.state = 954;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 101) {
                {
                this.state = 946;
                this.variable();
                this.state = 951;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 947;
                    this.match(TlaParser.T__1);
                    this.state = 948;
                    this.variable();
                    }
                    }
                    this.state = 953;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 956;
            this.match(TlaParser.T__11);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public fairness(): FairnessContext {
        let localContext = new FairnessContext(this.context, this.state);
        this.enterRule(localContext, 116, TlaParser.RULE_fairness);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 958;
            this.match(TlaParser.T__90);
            this.state = 960;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 25) {
                {
                this.state = 959;
                this.match(TlaParser.T__24);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public mark(): MarkContext {
        let localContext = new MarkContext(this.context, this.state);
        this.enterRule(localContext, 118, TlaParser.RULE_mark);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 962;
            _la = this.tokenStream.LA(1);
            if(!(_la === 24 || _la === 25)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public afterName(): AfterNameContext {
        let localContext = new AfterNameContext(this.context, this.state);
        this.enterRule(localContext, 120, TlaParser.RULE_afterName);
        let _la: number;
        try {
            this.state = 978;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 964;
                this.match(TlaParser.T__10);
                this.state = 966;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4045416448) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 381743) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 2079) !== 0)) {
                    {
                    this.state = 965;
                    this.exprs();
                    }
                }

                this.state = 968;
                this.match(TlaParser.T__11);
                }
                break;
            case TlaParser.T__12:
            case TlaParser.T__42:
            case TlaParser.T__92:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 969;
                this.assigned();
                this.state = 975;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 92) {
                    {
                    {
                    this.state = 970;
                    this.match(TlaParser.T__91);
                    this.state = 971;
                    this.match(TlaParser.NAME);
                    this.state = 972;
                    this.assigned();
                    }
                    }
                    this.state = 977;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public assigned(): AssignedContext {
        let localContext = new AssignedContext(this.context, this.state);
        this.enterRule(localContext, 122, TlaParser.RULE_assigned);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 983;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 13 || _la === 43) {
                {
                {
                this.state = 980;
                this.selector();
                }
                }
                this.state = 985;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 986;
            this.match(TlaParser.T__92);
            this.state = 987;
            this.expr();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public command(): CommandContext {
        let localContext = new CommandContext(this.context, this.state);
        this.enterRule(localContext, 124, TlaParser.RULE_command);
        let _la: number;
        try {
            this.state = 1001;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__93:
            case TlaParser.T__94:
            case TlaParser.T__95:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 989;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 94)) & ~0x1F) === 0 && ((1 << (_la - 94)) & 7) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 990;
                this.expr();
                }
                break;
            case TlaParser.T__96:
            case TlaParser.T__97:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 991;
                _la = this.tokenStream.LA(1);
                if(!(_la === 97 || _la === 98)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case TlaParser.T__98:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 992;
                this.match(TlaParser.T__98);
                this.state = 993;
                _la = this.tokenStream.LA(1);
                if(!(_la === 101 || _la === 104)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case TlaParser.T__99:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 994;
                this.match(TlaParser.T__99);
                this.state = 995;
                this.match(TlaParser.NAME);
                this.state = 996;
                this.match(TlaParser.T__10);
                this.state = 998;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4045416448) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 381743) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 2079) !== 0)) {
                    {
                    this.state = 997;
                    this.exprs();
                    }
                }

                this.state = 1000;
                this.match(TlaParser.T__11);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public static readonly _serializedATN: number[] = [
        4,1,117,1004,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,
        7,6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,
        13,2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,
        20,7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,
        26,2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,
        33,7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,2,38,7,38,2,39,7,
        39,2,40,7,40,2,41,7,41,2,42,7,42,2,43,7,43,2,44,7,44,2,45,7,45,2,
        46,7,46,2,47,7,47,2,48,7,48,2,49,7,49,2,50,7,50,2,51,7,51,2,52,7,
        52,2,53,7,53,2,54,7,54,2,55,7,55,2,56,7,56,2,57,7,57,2,58,7,58,2,
        59,7,59,2,60,7,60,2,61,7,61,2,62,7,62,1,0,1,0,1,0,1,1,1,1,1,1,1,
        2,1,2,1,2,1,2,3,2,137,8,2,1,2,5,2,140,8,2,10,2,12,2,143,9,2,1,2,
        1,2,1,3,1,3,1,3,1,3,5,3,151,8,3,10,3,12,3,154,9,3,1,4,3,4,157,8,
        4,1,4,1,4,3,4,161,8,4,1,4,1,4,1,4,1,4,1,4,5,4,168,8,4,10,4,12,4,
        171,9,4,1,4,1,4,1,4,1,4,5,4,177,8,4,10,4,12,4,180,9,4,1,4,1,4,1,
        4,3,4,185,8,4,1,4,1,4,1,4,1,4,3,4,191,8,4,1,4,1,4,3,4,195,8,4,1,
        4,1,4,1,4,1,4,1,4,1,4,1,4,3,4,204,8,4,1,5,1,5,1,5,1,5,3,5,210,8,
        5,1,6,1,6,1,6,1,6,1,6,1,6,5,6,218,8,6,10,6,12,6,221,9,6,1,6,1,6,
        1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,3,6,233,8,6,1,6,1,6,3,6,237,8,6,
        1,7,1,7,1,7,1,7,1,7,5,7,244,8,7,10,7,12,7,247,9,7,1,7,3,7,250,8,
        7,1,7,1,7,1,7,1,7,1,7,3,7,257,8,7,1,7,1,7,3,7,261,8,7,1,8,1,8,1,
        8,1,8,5,8,267,8,8,10,8,12,8,270,9,8,1,9,1,9,4,9,274,8,9,11,9,12,
        9,275,1,10,1,10,1,10,1,10,1,10,1,10,5,10,284,8,10,10,10,12,10,287,
        9,10,3,10,289,8,10,1,11,1,11,1,11,1,11,1,12,1,12,1,12,1,12,5,12,
        299,8,12,10,12,12,12,302,9,12,1,13,1,13,1,13,5,13,307,8,13,10,13,
        12,13,310,9,13,1,14,1,14,1,14,1,14,1,14,3,14,317,8,14,1,14,3,14,
        320,8,14,1,15,1,15,1,16,5,16,325,8,16,10,16,12,16,328,9,16,1,16,
        1,16,5,16,332,8,16,10,16,12,16,335,9,16,1,17,1,17,1,17,1,17,1,17,
        1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        1,17,3,17,356,8,17,1,18,1,18,3,18,360,8,18,1,19,1,19,1,19,1,19,1,
        19,1,19,3,19,368,8,19,1,20,1,20,1,20,5,20,373,8,20,10,20,12,20,376,
        9,20,1,21,1,21,1,21,1,21,1,21,5,21,383,8,21,10,21,12,21,386,9,21,
        1,21,3,21,389,8,21,1,21,1,21,3,21,393,8,21,1,22,1,22,1,22,1,22,1,
        22,3,22,400,8,22,1,22,1,22,1,22,1,22,1,22,1,22,1,22,3,22,409,8,22,
        3,22,411,8,22,1,23,1,23,1,23,1,23,3,23,417,8,23,5,23,419,8,23,10,
        23,12,23,422,9,23,1,24,1,24,5,24,426,8,24,10,24,12,24,429,9,24,1,
        25,1,25,1,25,1,25,1,25,1,25,3,25,437,8,25,1,26,1,26,1,26,1,26,1,
        27,1,27,1,27,1,27,1,27,1,27,1,27,3,27,450,8,27,1,28,1,28,1,28,1,
        28,3,28,456,8,28,3,28,458,8,28,1,28,1,28,1,29,1,29,1,29,1,29,1,29,
        1,29,1,29,1,29,5,29,470,8,29,10,29,12,29,473,9,29,1,29,1,29,1,29,
        1,29,1,29,1,29,1,29,1,29,5,29,483,8,29,10,29,12,29,486,9,29,1,29,
        1,29,1,29,1,29,1,29,1,29,1,29,1,29,1,29,1,29,5,29,498,8,29,10,29,
        12,29,501,9,29,1,29,1,29,1,29,3,29,506,8,29,1,30,1,30,4,30,510,8,
        30,11,30,12,30,511,1,30,1,30,1,30,1,31,1,31,3,31,519,8,31,1,31,1,
        31,1,32,1,32,3,32,525,8,32,1,33,1,33,1,33,1,33,1,33,1,33,5,33,533,
        8,33,10,33,12,33,536,9,33,1,34,1,34,1,34,1,34,1,34,5,34,543,8,34,
        10,34,12,34,546,9,34,1,34,1,34,3,34,550,8,34,1,34,1,34,3,34,554,
        8,34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,
        3,34,568,8,34,1,35,3,35,571,8,35,1,35,1,35,1,35,3,35,576,8,35,1,
        35,1,35,3,35,580,8,35,1,36,1,36,1,36,5,36,585,8,36,10,36,12,36,588,
        9,36,1,37,1,37,1,37,3,37,593,8,37,1,38,1,38,1,38,1,38,5,38,599,8,
        38,10,38,12,38,602,9,38,1,38,1,38,1,38,1,39,1,39,3,39,609,8,39,1,
        39,1,39,1,39,3,39,614,8,39,1,39,3,39,617,8,39,1,39,1,39,1,39,3,39,
        622,8,39,3,39,624,8,39,1,40,1,40,1,41,1,41,1,41,1,41,3,41,632,8,
        41,1,41,1,41,1,42,1,42,3,42,638,8,42,1,42,1,42,1,42,3,42,643,8,42,
        1,42,1,42,3,42,647,8,42,3,42,649,8,42,1,42,1,42,5,42,653,8,42,10,
        42,12,42,656,9,42,1,42,3,42,659,8,42,1,42,1,42,1,42,3,42,664,8,42,
        1,42,5,42,667,8,42,10,42,12,42,670,9,42,3,42,672,8,42,1,42,1,42,
        1,43,1,43,1,43,1,43,1,44,1,44,1,44,3,44,683,8,44,1,44,1,44,1,45,
        1,45,1,45,1,45,1,45,3,45,692,8,45,1,45,1,45,1,46,1,46,4,46,698,8,
        46,11,46,12,46,699,1,46,1,46,3,46,704,8,46,1,47,1,47,1,47,3,47,709,
        8,47,1,47,1,47,1,47,3,47,714,8,47,3,47,716,8,47,1,47,1,47,3,47,720,
        8,47,1,47,1,47,1,47,1,47,1,47,1,47,1,47,1,47,3,47,730,8,47,1,47,
        1,47,1,47,1,47,1,47,1,47,1,47,1,47,1,47,1,47,1,47,1,47,5,47,744,
        8,47,10,47,12,47,747,9,47,1,47,1,47,1,47,1,47,1,47,1,47,3,47,755,
        8,47,1,48,3,48,758,8,48,1,48,1,48,3,48,762,8,48,1,48,1,48,1,48,3,
        48,767,8,48,3,48,769,8,48,1,48,1,48,5,48,773,8,48,10,48,12,48,776,
        9,48,1,48,3,48,779,8,48,1,48,1,48,1,48,1,48,3,48,785,8,48,1,48,5,
        48,788,8,48,10,48,12,48,791,9,48,3,48,793,8,48,1,48,1,48,1,48,1,
        49,1,49,1,49,3,49,801,8,49,1,49,1,49,1,49,1,49,1,49,3,49,808,8,49,
        1,50,1,50,1,50,3,50,813,8,50,1,50,3,50,816,8,50,1,50,1,50,1,50,1,
        50,1,50,3,50,823,8,50,1,51,1,51,1,51,1,51,1,51,1,51,3,51,831,8,51,
        1,51,3,51,834,8,51,1,51,3,51,837,8,51,1,51,1,51,1,51,1,51,1,51,3,
        51,844,8,51,1,52,4,52,847,8,52,11,52,12,52,848,1,53,1,53,1,53,3,
        53,854,8,53,1,53,1,53,1,53,3,53,859,8,53,3,53,861,8,53,1,53,1,53,
        3,53,865,8,53,1,53,1,53,1,53,1,53,1,53,1,53,1,53,1,53,1,53,5,53,
        876,8,53,10,53,12,53,879,9,53,1,53,1,53,3,53,883,8,53,1,53,1,53,
        1,53,3,53,888,8,53,1,53,1,53,1,53,1,53,1,53,1,53,1,53,3,53,897,8,
        53,1,53,1,53,1,53,1,53,4,53,903,8,53,11,53,12,53,904,1,53,1,53,1,
        53,3,53,910,8,53,1,53,1,53,1,53,1,53,1,53,1,53,3,53,918,8,53,1,53,
        1,53,1,53,1,53,1,53,3,53,925,8,53,3,53,927,8,53,1,54,1,54,1,54,1,
        55,1,55,3,55,934,8,55,4,55,936,8,55,11,55,12,55,937,1,56,1,56,1,
        56,3,56,943,8,56,1,57,1,57,1,57,1,57,1,57,5,57,950,8,57,10,57,12,
        57,953,9,57,3,57,955,8,57,1,57,1,57,1,58,1,58,3,58,961,8,58,1,59,
        1,59,1,60,1,60,3,60,967,8,60,1,60,1,60,1,60,1,60,1,60,5,60,974,8,
        60,10,60,12,60,977,9,60,3,60,979,8,60,1,61,5,61,982,8,61,10,61,12,
        61,985,9,61,1,61,1,61,1,61,1,62,1,62,1,62,1,62,1,62,1,62,1,62,1,
        62,1,62,3,62,999,8,62,1,62,3,62,1002,8,62,1,62,0,0,63,0,2,4,6,8,
        10,12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,
        54,56,58,60,62,64,66,68,70,72,74,76,78,80,82,84,86,88,90,92,94,96,
        98,100,102,104,106,108,110,112,114,116,118,120,122,124,0,15,1,0,
        9,10,2,0,101,101,112,112,2,0,24,29,106,106,4,0,21,21,24,24,28,29,
        105,105,1,0,30,35,2,0,46,46,102,104,1,0,47,48,2,0,61,62,114,114,
        2,0,4,5,70,72,2,0,2,2,74,74,1,0,26,27,1,0,24,25,1,0,94,96,1,0,97,
        98,2,0,101,101,104,104,1125,0,126,1,0,0,0,2,129,1,0,0,0,4,132,1,
        0,0,0,6,146,1,0,0,0,8,203,1,0,0,0,10,205,1,0,0,0,12,236,1,0,0,0,
        14,260,1,0,0,0,16,262,1,0,0,0,18,273,1,0,0,0,20,277,1,0,0,0,22,290,
        1,0,0,0,24,294,1,0,0,0,26,303,1,0,0,0,28,319,1,0,0,0,30,321,1,0,
        0,0,32,326,1,0,0,0,34,355,1,0,0,0,36,359,1,0,0,0,38,367,1,0,0,0,
        40,369,1,0,0,0,42,388,1,0,0,0,44,410,1,0,0,0,46,412,1,0,0,0,48,423,
        1,0,0,0,50,436,1,0,0,0,52,438,1,0,0,0,54,449,1,0,0,0,56,451,1,0,
        0,0,58,461,1,0,0,0,60,507,1,0,0,0,62,516,1,0,0,0,64,524,1,0,0,0,
        66,534,1,0,0,0,68,537,1,0,0,0,70,570,1,0,0,0,72,581,1,0,0,0,74,592,
        1,0,0,0,76,594,1,0,0,0,78,623,1,0,0,0,80,625,1,0,0,0,82,627,1,0,
        0,0,84,635,1,0,0,0,86,675,1,0,0,0,88,679,1,0,0,0,90,686,1,0,0,0,
        92,695,1,0,0,0,94,754,1,0,0,0,96,757,1,0,0,0,98,797,1,0,0,0,100,
        809,1,0,0,0,102,824,1,0,0,0,104,846,1,0,0,0,106,926,1,0,0,0,108,
        928,1,0,0,0,110,935,1,0,0,0,112,939,1,0,0,0,114,944,1,0,0,0,116,
        958,1,0,0,0,118,962,1,0,0,0,120,978,1,0,0,0,122,983,1,0,0,0,124,
        1001,1,0,0,0,126,127,3,4,2,0,127,128,5,0,0,1,128,1,1,0,0,0,129,130,
        3,24,12,0,130,131,5,0,0,1,131,3,1,0,0,0,132,133,5,108,0,0,133,134,
        5,101,0,0,134,136,5,110,0,0,135,137,3,6,3,0,136,135,1,0,0,0,136,
        137,1,0,0,0,137,141,1,0,0,0,138,140,3,8,4,0,139,138,1,0,0,0,140,
        143,1,0,0,0,141,139,1,0,0,0,141,142,1,0,0,0,142,144,1,0,0,0,143,
        141,1,0,0,0,144,145,5,109,0,0,145,5,1,0,0,0,146,147,5,1,0,0,147,
        152,5,101,0,0,148,149,5,2,0,0,149,151,5,101,0,0,150,148,1,0,0,0,
        151,154,1,0,0,0,152,150,1,0,0,0,152,153,1,0,0,0,153,7,1,0,0,0,154,
        152,1,0,0,0,155,157,5,3,0,0,156,155,1,0,0,0,156,157,1,0,0,0,157,
        160,1,0,0,0,158,161,3,10,5,0,159,161,3,20,10,0,160,158,1,0,0,0,160,
        159,1,0,0,0,161,204,1,0,0,0,162,204,3,16,8,0,163,164,5,4,0,0,164,
        169,3,14,7,0,165,166,5,2,0,0,166,168,3,14,7,0,167,165,1,0,0,0,168,
        171,1,0,0,0,169,167,1,0,0,0,169,170,1,0,0,0,170,204,1,0,0,0,171,
        169,1,0,0,0,172,173,5,5,0,0,173,178,5,101,0,0,174,175,5,2,0,0,175,
        177,5,101,0,0,176,174,1,0,0,0,177,180,1,0,0,0,178,176,1,0,0,0,178,
        179,1,0,0,0,179,204,1,0,0,0,180,178,1,0,0,0,181,184,5,6,0,0,182,
        183,5,111,0,0,183,185,5,7,0,0,184,182,1,0,0,0,184,185,1,0,0,0,185,
        186,1,0,0,0,186,204,3,24,12,0,187,190,5,8,0,0,188,189,5,111,0,0,
        189,191,5,7,0,0,190,188,1,0,0,0,190,191,1,0,0,0,191,194,1,0,0,0,
        192,195,3,24,12,0,193,195,3,76,38,0,194,192,1,0,0,0,194,193,1,0,
        0,0,195,196,1,0,0,0,196,197,3,66,33,0,197,204,1,0,0,0,198,199,7,
        0,0,0,199,204,3,70,35,0,200,204,3,4,2,0,201,204,3,82,41,0,202,204,
        5,110,0,0,203,156,1,0,0,0,203,162,1,0,0,0,203,163,1,0,0,0,203,172,
        1,0,0,0,203,181,1,0,0,0,203,187,1,0,0,0,203,198,1,0,0,0,203,200,
        1,0,0,0,203,201,1,0,0,0,203,202,1,0,0,0,204,9,1,0,0,0,205,206,3,
        12,6,0,206,209,5,7,0,0,207,210,3,24,12,0,208,210,3,20,10,0,209,207,
        1,0,0,0,209,208,1,0,0,0,210,11,1,0,0,0,211,237,5,111,0,0,212,232,
        5,101,0,0,213,214,5,11,0,0,214,219,3,14,7,0,215,216,5,2,0,0,216,
        218,3,14,7,0,217,215,1,0,0,0,218,221,1,0,0,0,219,217,1,0,0,0,219,
        220,1,0,0,0,220,222,1,0,0,0,221,219,1,0,0,0,222,223,5,12,0,0,223,
        233,1,0,0,0,224,225,5,13,0,0,225,226,3,40,20,0,226,227,5,14,0,0,
        227,233,1,0,0,0,228,229,3,30,15,0,229,230,5,111,0,0,230,233,1,0,
        0,0,231,233,5,107,0,0,232,213,1,0,0,0,232,224,1,0,0,0,232,228,1,
        0,0,0,232,231,1,0,0,0,233,237,1,0,0,0,234,235,5,105,0,0,235,237,
        5,111,0,0,236,211,1,0,0,0,236,212,1,0,0,0,236,234,1,0,0,0,237,13,
        1,0,0,0,238,249,5,101,0,0,239,240,5,11,0,0,240,245,5,15,0,0,241,
        242,5,2,0,0,242,244,5,15,0,0,243,241,1,0,0,0,244,247,1,0,0,0,245,
        243,1,0,0,0,245,246,1,0,0,0,246,248,1,0,0,0,247,245,1,0,0,0,248,
        250,5,12,0,0,249,239,1,0,0,0,249,250,1,0,0,0,250,261,1,0,0,0,251,
        256,5,15,0,0,252,253,3,30,15,0,253,254,5,15,0,0,254,257,1,0,0,0,
        255,257,5,107,0,0,256,252,1,0,0,0,256,255,1,0,0,0,257,261,1,0,0,
        0,258,259,5,105,0,0,259,261,5,15,0,0,260,238,1,0,0,0,260,251,1,0,
        0,0,260,258,1,0,0,0,261,15,1,0,0,0,262,263,5,16,0,0,263,268,3,14,
        7,0,264,265,5,2,0,0,265,267,3,14,7,0,266,264,1,0,0,0,267,270,1,0,
        0,0,268,266,1,0,0,0,268,269,1,0,0,0,269,17,1,0,0,0,270,268,1,0,0,
        0,271,274,3,10,5,0,272,274,3,16,8,0,273,271,1,0,0,0,273,272,1,0,
        0,0,274,275,1,0,0,0,275,273,1,0,0,0,275,276,1,0,0,0,276,19,1,0,0,
        0,277,278,5,17,0,0,278,288,5,101,0,0,279,280,5,18,0,0,280,285,3,
        22,11,0,281,282,5,2,0,0,282,284,3,22,11,0,283,281,1,0,0,0,284,287,
        1,0,0,0,285,283,1,0,0,0,285,286,1,0,0,0,286,289,1,0,0,0,287,285,
        1,0,0,0,288,279,1,0,0,0,288,289,1,0,0,0,289,21,1,0,0,0,290,291,7,
        1,0,0,291,292,5,19,0,0,292,293,3,24,12,0,293,23,1,0,0,0,294,300,
        3,32,16,0,295,296,3,28,14,0,296,297,3,32,16,0,297,299,1,0,0,0,298,
        295,1,0,0,0,299,302,1,0,0,0,300,298,1,0,0,0,300,301,1,0,0,0,301,
        25,1,0,0,0,302,300,1,0,0,0,303,308,3,24,12,0,304,305,5,2,0,0,305,
        307,3,24,12,0,306,304,1,0,0,0,307,310,1,0,0,0,308,306,1,0,0,0,308,
        309,1,0,0,0,309,27,1,0,0,0,310,308,1,0,0,0,311,320,3,30,15,0,312,
        320,5,20,0,0,313,316,5,21,0,0,314,317,3,24,12,0,315,317,5,22,0,0,
        316,314,1,0,0,0,316,315,1,0,0,0,317,318,1,0,0,0,318,320,5,23,0,0,
        319,311,1,0,0,0,319,312,1,0,0,0,319,313,1,0,0,0,320,29,1,0,0,0,321,
        322,7,2,0,0,322,31,1,0,0,0,323,325,3,34,17,0,324,323,1,0,0,0,325,
        328,1,0,0,0,326,324,1,0,0,0,326,327,1,0,0,0,327,329,1,0,0,0,328,
        326,1,0,0,0,329,333,3,44,22,0,330,332,3,36,18,0,331,330,1,0,0,0,
        332,335,1,0,0,0,333,331,1,0,0,0,333,334,1,0,0,0,334,33,1,0,0,0,335,
        333,1,0,0,0,336,356,7,3,0,0,337,338,7,4,0,0,338,339,3,40,20,0,339,
        340,5,36,0,0,340,356,1,0,0,0,341,342,5,37,0,0,342,343,3,24,12,0,
        343,344,5,38,0,0,344,345,3,24,12,0,345,346,5,39,0,0,346,356,1,0,
        0,0,347,348,5,40,0,0,348,349,3,24,12,0,349,350,5,23,0,0,350,356,
        1,0,0,0,351,352,5,41,0,0,352,353,3,18,9,0,353,354,5,42,0,0,354,356,
        1,0,0,0,355,336,1,0,0,0,355,337,1,0,0,0,355,341,1,0,0,0,355,347,
        1,0,0,0,355,351,1,0,0,0,356,35,1,0,0,0,357,360,5,107,0,0,358,360,
        3,38,19,0,359,357,1,0,0,0,359,358,1,0,0,0,360,37,1,0,0,0,361,362,
        5,43,0,0,362,368,5,101,0,0,363,364,5,13,0,0,364,365,3,26,13,0,365,
        366,5,14,0,0,366,368,1,0,0,0,367,361,1,0,0,0,367,363,1,0,0,0,368,
        39,1,0,0,0,369,374,3,42,21,0,370,371,5,2,0,0,371,373,3,42,21,0,372,
        370,1,0,0,0,373,376,1,0,0,0,374,372,1,0,0,0,374,375,1,0,0,0,375,
        41,1,0,0,0,376,374,1,0,0,0,377,389,5,101,0,0,378,379,5,44,0,0,379,
        384,5,101,0,0,380,381,5,2,0,0,381,383,5,101,0,0,382,380,1,0,0,0,
        383,386,1,0,0,0,384,382,1,0,0,0,384,385,1,0,0,0,385,387,1,0,0,0,
        386,384,1,0,0,0,387,389,5,45,0,0,388,377,1,0,0,0,388,378,1,0,0,0,
        389,392,1,0,0,0,390,391,5,27,0,0,391,393,3,24,12,0,392,390,1,0,0,
        0,392,393,1,0,0,0,393,43,1,0,0,0,394,411,7,5,0,0,395,411,3,46,23,
        0,396,399,3,54,27,0,397,398,5,15,0,0,398,400,3,64,32,0,399,397,1,
        0,0,0,399,400,1,0,0,0,400,411,1,0,0,0,401,408,7,6,0,0,402,409,3,
        46,23,0,403,404,3,54,27,0,404,405,5,11,0,0,405,406,3,24,12,0,406,
        407,5,12,0,0,407,409,1,0,0,0,408,402,1,0,0,0,408,403,1,0,0,0,409,
        411,1,0,0,0,410,394,1,0,0,0,410,395,1,0,0,0,410,396,1,0,0,0,410,
        401,1,0,0,0,411,45,1,0,0,0,412,420,3,48,24,0,413,416,5,49,0,0,414,
        417,3,48,24,0,415,417,3,50,25,0,416,414,1,0,0,0,416,415,1,0,0,0,
        417,419,1,0,0,0,418,413,1,0,0,0,419,422,1,0,0,0,420,418,1,0,0,0,
        420,421,1,0,0,0,421,47,1,0,0,0,422,420,1,0,0,0,423,427,7,1,0,0,424,
        426,3,52,26,0,425,424,1,0,0,0,426,429,1,0,0,0,427,425,1,0,0,0,427,
        428,1,0,0,0,428,49,1,0,0,0,429,427,1,0,0,0,430,437,5,102,0,0,431,
        437,5,44,0,0,432,437,5,45,0,0,433,437,5,36,0,0,434,437,5,46,0,0,
        435,437,3,52,26,0,436,430,1,0,0,0,436,431,1,0,0,0,436,432,1,0,0,
        0,436,433,1,0,0,0,436,434,1,0,0,0,436,435,1,0,0,0,437,51,1,0,0,0,
        438,439,5,11,0,0,439,440,3,26,13,0,440,441,5,12,0,0,441,53,1,0,0,
        0,442,443,5,11,0,0,443,444,3,24,12,0,444,445,5,12,0,0,445,450,1,
        0,0,0,446,450,3,56,28,0,447,450,3,58,29,0,448,450,3,62,31,0,449,
        442,1,0,0,0,449,446,1,0,0,0,449,447,1,0,0,0,449,448,1,0,0,0,450,
        55,1,0,0,0,451,457,5,50,0,0,452,455,3,26,13,0,453,454,5,36,0,0,454,
        456,3,26,13,0,455,453,1,0,0,0,455,456,1,0,0,0,456,458,1,0,0,0,457,
        452,1,0,0,0,457,458,1,0,0,0,458,459,1,0,0,0,459,460,5,51,0,0,460,
        57,1,0,0,0,461,462,5,13,0,0,462,505,3,26,13,0,463,464,5,52,0,0,464,
        471,3,24,12,0,465,466,5,2,0,0,466,467,5,101,0,0,467,468,5,52,0,0,
        468,470,3,24,12,0,469,465,1,0,0,0,470,473,1,0,0,0,471,469,1,0,0,
        0,471,472,1,0,0,0,472,474,1,0,0,0,473,471,1,0,0,0,474,475,5,14,0,
        0,475,506,1,0,0,0,476,477,5,36,0,0,477,484,3,24,12,0,478,479,5,2,
        0,0,479,480,5,101,0,0,480,481,5,36,0,0,481,483,3,24,12,0,482,478,
        1,0,0,0,483,486,1,0,0,0,484,482,1,0,0,0,484,485,1,0,0,0,485,487,
        1,0,0,0,486,484,1,0,0,0,487,488,5,14,0,0,488,506,1,0,0,0,489,490,
        5,23,0,0,490,491,3,24,12,0,491,492,5,14,0,0,492,506,1,0,0,0,493,
        494,5,53,0,0,494,499,3,60,30,0,495,496,5,2,0,0,496,498,3,60,30,0,
        497,495,1,0,0,0,498,501,1,0,0,0,499,497,1,0,0,0,499,500,1,0,0,0,
        500,502,1,0,0,0,501,499,1,0,0,0,502,503,5,14,0,0,503,506,1,0,0,0,
        504,506,5,14,0,0,505,463,1,0,0,0,505,476,1,0,0,0,505,489,1,0,0,0,
        505,493,1,0,0,0,505,504,1,0,0,0,506,59,1,0,0,0,507,509,5,49,0,0,
        508,510,3,38,19,0,509,508,1,0,0,0,510,511,1,0,0,0,511,509,1,0,0,
        0,511,512,1,0,0,0,512,513,1,0,0,0,513,514,5,26,0,0,514,515,3,24,
        12,0,515,61,1,0,0,0,516,518,5,44,0,0,517,519,3,26,13,0,518,517,1,
        0,0,0,518,519,1,0,0,0,519,520,1,0,0,0,520,521,5,45,0,0,521,63,1,
        0,0,0,522,525,3,46,23,0,523,525,3,54,27,0,524,522,1,0,0,0,524,523,
        1,0,0,0,525,65,1,0,0,0,526,533,5,54,0,0,527,533,5,55,0,0,528,533,
        5,56,0,0,529,530,5,57,0,0,530,533,3,70,35,0,531,533,3,68,34,0,532,
        526,1,0,0,0,532,527,1,0,0,0,532,528,1,0,0,0,532,529,1,0,0,0,532,
        531,1,0,0,0,533,536,1,0,0,0,534,532,1,0,0,0,534,535,1,0,0,0,535,
        67,1,0,0,0,536,534,1,0,0,0,537,544,5,113,0,0,538,539,5,58,0,0,539,
        540,3,18,9,0,540,541,5,113,0,0,541,543,1,0,0,0,542,538,1,0,0,0,543,
        546,1,0,0,0,544,542,1,0,0,0,544,545,1,0,0,0,545,567,1,0,0,0,546,
        544,1,0,0,0,547,568,5,59,0,0,548,550,5,60,0,0,549,548,1,0,0,0,549,
        550,1,0,0,0,550,553,1,0,0,0,551,554,3,24,12,0,552,554,3,76,38,0,
        553,551,1,0,0,0,553,552,1,0,0,0,554,568,1,0,0,0,555,556,7,7,0,0,
        556,568,3,26,13,0,557,558,5,63,0,0,558,568,3,40,20,0,559,560,5,64,
        0,0,560,561,3,40,20,0,561,562,5,36,0,0,562,563,3,24,12,0,563,568,
        1,0,0,0,564,565,7,0,0,0,565,568,3,70,35,0,566,568,3,20,10,0,567,
        547,1,0,0,0,567,549,1,0,0,0,567,555,1,0,0,0,567,557,1,0,0,0,567,
        559,1,0,0,0,567,564,1,0,0,0,567,566,1,0,0,0,568,69,1,0,0,0,569,571,
        5,65,0,0,570,569,1,0,0,0,570,571,1,0,0,0,571,579,1,0,0,0,572,575,
        3,72,36,0,573,574,5,66,0,0,574,576,3,72,36,0,575,573,1,0,0,0,575,
        576,1,0,0,0,576,580,1,0,0,0,577,578,5,66,0,0,578,580,3,72,36,0,579,
        572,1,0,0,0,579,577,1,0,0,0,580,71,1,0,0,0,581,586,3,74,37,0,582,
        583,5,2,0,0,583,585,3,74,37,0,584,582,1,0,0,0,585,588,1,0,0,0,586,
        584,1,0,0,0,586,587,1,0,0,0,587,73,1,0,0,0,588,586,1,0,0,0,589,593,
        3,24,12,0,590,591,5,67,0,0,591,593,5,101,0,0,592,589,1,0,0,0,592,
        590,1,0,0,0,593,75,1,0,0,0,594,595,5,6,0,0,595,600,3,78,39,0,596,
        597,5,2,0,0,597,599,3,78,39,0,598,596,1,0,0,0,599,602,1,0,0,0,600,
        598,1,0,0,0,600,601,1,0,0,0,601,603,1,0,0,0,602,600,1,0,0,0,603,
        604,5,68,0,0,604,605,3,24,12,0,605,77,1,0,0,0,606,624,3,24,12,0,
        607,609,5,115,0,0,608,607,1,0,0,0,608,609,1,0,0,0,609,610,1,0,0,
        0,610,624,3,76,38,0,611,613,5,69,0,0,612,614,3,80,40,0,613,612,1,
        0,0,0,613,614,1,0,0,0,614,617,1,0,0,0,615,617,3,80,40,0,616,611,
        1,0,0,0,616,615,1,0,0,0,617,618,1,0,0,0,618,621,3,14,7,0,619,620,
        5,27,0,0,620,622,3,24,12,0,621,619,1,0,0,0,621,622,1,0,0,0,622,624,
        1,0,0,0,623,606,1,0,0,0,623,608,1,0,0,0,623,616,1,0,0,0,624,79,1,
        0,0,0,625,626,7,8,0,0,626,81,1,0,0,0,627,628,5,116,0,0,628,631,5,
        101,0,0,629,632,3,84,42,0,630,632,3,96,48,0,631,629,1,0,0,0,631,
        630,1,0,0,0,632,633,1,0,0,0,633,634,5,117,0,0,634,83,1,0,0,0,635,
        637,5,50,0,0,636,638,3,108,54,0,637,636,1,0,0,0,637,638,1,0,0,0,
        638,648,1,0,0,0,639,640,5,73,0,0,640,642,5,50,0,0,641,643,3,18,9,
        0,642,641,1,0,0,0,642,643,1,0,0,0,643,644,1,0,0,0,644,646,5,51,0,
        0,645,647,5,74,0,0,646,645,1,0,0,0,646,647,1,0,0,0,647,649,1,0,0,
        0,648,639,1,0,0,0,648,649,1,0,0,0,649,654,1,0,0,0,650,653,3,86,43,
        0,651,653,3,88,44,0,652,650,1,0,0,0,652,651,1,0,0,0,653,656,1,0,
        0,0,654,652,1,0,0,0,654,655,1,0,0,0,655,658,1,0,0,0,656,654,1,0,
        0,0,657,659,3,116,58,0,658,657,1,0,0,0,658,659,1,0,0,0,659,671,1,
        0,0,0,660,672,3,92,46,0,661,668,3,90,45,0,662,664,3,116,58,0,663,
        662,1,0,0,0,663,664,1,0,0,0,664,665,1,0,0,0,665,667,3,90,45,0,666,
        663,1,0,0,0,667,670,1,0,0,0,668,666,1,0,0,0,668,669,1,0,0,0,669,
        672,1,0,0,0,670,668,1,0,0,0,671,660,1,0,0,0,671,661,1,0,0,0,672,
        673,1,0,0,0,673,674,5,51,0,0,674,85,1,0,0,0,675,676,5,75,0,0,676,
        677,3,114,57,0,677,678,3,92,46,0,678,87,1,0,0,0,679,680,5,76,0,0,
        680,682,3,114,57,0,681,683,3,108,54,0,682,681,1,0,0,0,682,683,1,
        0,0,0,683,684,1,0,0,0,684,685,3,92,46,0,685,89,1,0,0,0,686,687,5,
        77,0,0,687,688,5,11,0,0,688,689,3,112,56,0,689,691,5,12,0,0,690,
        692,3,108,54,0,691,690,1,0,0,0,691,692,1,0,0,0,692,693,1,0,0,0,693,
        694,3,92,46,0,694,91,1,0,0,0,695,697,5,50,0,0,696,698,3,94,47,0,
        697,696,1,0,0,0,698,699,1,0,0,0,699,697,1,0,0,0,699,700,1,0,0,0,
        700,701,1,0,0,0,701,703,5,51,0,0,702,704,5,74,0,0,703,702,1,0,0,
        0,703,704,1,0,0,0,704,93,1,0,0,0,705,715,5,101,0,0,706,708,5,36,
        0,0,707,709,3,118,59,0,708,707,1,0,0,0,708,709,1,0,0,0,709,710,1,
        0,0,0,710,716,3,94,47,0,711,713,3,120,60,0,712,714,5,74,0,0,713,
        712,1,0,0,0,713,714,1,0,0,0,714,716,1,0,0,0,715,706,1,0,0,0,715,
        711,1,0,0,0,716,755,1,0,0,0,717,719,3,124,62,0,718,720,5,74,0,0,
        719,718,1,0,0,0,719,720,1,0,0,0,720,755,1,0,0,0,721,755,3,92,46,
        0,722,723,5,78,0,0,723,724,5,11,0,0,724,725,3,24,12,0,725,726,5,
        12,0,0,726,729,3,94,47,0,727,728,5,79,0,0,728,730,3,94,47,0,729,
        727,1,0,0,0,729,730,1,0,0,0,730,755,1,0,0,0,731,732,5,80,0,0,732,
        733,5,11,0,0,733,734,3,24,12,0,734,735,5,12,0,0,735,736,3,94,47,
        0,736,755,1,0,0,0,737,738,5,81,0,0,738,739,3,94,47,0,739,740,5,82,
        0,0,740,745,3,94,47,0,741,742,5,82,0,0,742,744,3,94,47,0,743,741,
        1,0,0,0,744,747,1,0,0,0,745,743,1,0,0,0,745,746,1,0,0,0,746,755,
        1,0,0,0,747,745,1,0,0,0,748,749,5,83,0,0,749,750,5,11,0,0,750,751,
        3,110,55,0,751,752,5,12,0,0,752,753,3,94,47,0,753,755,1,0,0,0,754,
        705,1,0,0,0,754,717,1,0,0,0,754,721,1,0,0,0,754,722,1,0,0,0,754,
        731,1,0,0,0,754,737,1,0,0,0,754,748,1,0,0,0,755,95,1,0,0,0,756,758,
        3,108,54,0,757,756,1,0,0,0,757,758,1,0,0,0,758,768,1,0,0,0,759,761,
        5,73,0,0,760,762,3,18,9,0,761,760,1,0,0,0,761,762,1,0,0,0,762,763,
        1,0,0,0,763,764,5,84,0,0,764,766,5,73,0,0,765,767,5,74,0,0,766,765,
        1,0,0,0,766,767,1,0,0,0,767,769,1,0,0,0,768,759,1,0,0,0,768,769,
        1,0,0,0,769,774,1,0,0,0,770,773,3,98,49,0,771,773,3,100,50,0,772,
        770,1,0,0,0,772,771,1,0,0,0,773,776,1,0,0,0,774,772,1,0,0,0,774,
        775,1,0,0,0,775,778,1,0,0,0,776,774,1,0,0,0,777,779,3,116,58,0,778,
        777,1,0,0,0,778,779,1,0,0,0,779,792,1,0,0,0,780,781,5,85,0,0,781,
        793,3,104,52,0,782,789,3,102,51,0,783,785,3,116,58,0,784,783,1,0,
        0,0,784,785,1,0,0,0,785,786,1,0,0,0,786,788,3,102,51,0,787,784,1,
        0,0,0,788,791,1,0,0,0,789,787,1,0,0,0,789,790,1,0,0,0,790,793,1,
        0,0,0,791,789,1,0,0,0,792,780,1,0,0,0,792,782,1,0,0,0,793,794,1,
        0,0,0,794,795,5,84,0,0,795,796,5,86,0,0,796,97,1,0,0,0,797,798,5,
        75,0,0,798,800,3,114,57,0,799,801,5,74,0,0,800,799,1,0,0,0,800,801,
        1,0,0,0,801,802,1,0,0,0,802,803,5,85,0,0,803,804,3,104,52,0,804,
        805,5,84,0,0,805,807,5,75,0,0,806,808,5,74,0,0,807,806,1,0,0,0,807,
        808,1,0,0,0,808,99,1,0,0,0,809,810,5,76,0,0,810,812,3,114,57,0,811,
        813,5,74,0,0,812,811,1,0,0,0,812,813,1,0,0,0,813,815,1,0,0,0,814,
        816,3,108,54,0,815,814,1,0,0,0,815,816,1,0,0,0,816,817,1,0,0,0,817,
        818,5,85,0,0,818,819,3,104,52,0,819,820,5,84,0,0,820,822,5,76,0,
        0,821,823,5,74,0,0,822,821,1,0,0,0,822,823,1,0,0,0,823,101,1,0,0,
        0,824,830,5,77,0,0,825,831,3,112,56,0,826,827,5,11,0,0,827,828,3,
        112,56,0,828,829,5,12,0,0,829,831,1,0,0,0,830,825,1,0,0,0,830,826,
        1,0,0,0,831,833,1,0,0,0,832,834,5,74,0,0,833,832,1,0,0,0,833,834,
        1,0,0,0,834,836,1,0,0,0,835,837,3,108,54,0,836,835,1,0,0,0,836,837,
        1,0,0,0,837,838,1,0,0,0,838,839,5,85,0,0,839,840,3,104,52,0,840,
        841,5,84,0,0,841,843,5,77,0,0,842,844,5,74,0,0,843,842,1,0,0,0,843,
        844,1,0,0,0,844,103,1,0,0,0,845,847,3,106,53,0,846,845,1,0,0,0,847,
        848,1,0,0,0,848,846,1,0,0,0,848,849,1,0,0,0,849,105,1,0,0,0,850,
        860,5,101,0,0,851,853,5,36,0,0,852,854,3,118,59,0,853,852,1,0,0,
        0,853,854,1,0,0,0,854,855,1,0,0,0,855,861,3,106,53,0,856,858,3,120,
        60,0,857,859,5,74,0,0,858,857,1,0,0,0,858,859,1,0,0,0,859,861,1,
        0,0,0,860,851,1,0,0,0,860,856,1,0,0,0,861,927,1,0,0,0,862,864,3,
        124,62,0,863,865,5,74,0,0,864,863,1,0,0,0,864,865,1,0,0,0,865,927,
        1,0,0,0,866,867,5,78,0,0,867,868,3,24,12,0,868,869,5,87,0,0,869,
        877,3,104,52,0,870,871,5,88,0,0,871,872,3,24,12,0,872,873,5,87,0,
        0,873,874,3,104,52,0,874,876,1,0,0,0,875,870,1,0,0,0,876,879,1,0,
        0,0,877,875,1,0,0,0,877,878,1,0,0,0,878,882,1,0,0,0,879,877,1,0,
        0,0,880,881,5,79,0,0,881,883,3,104,52,0,882,880,1,0,0,0,882,883,
        1,0,0,0,883,884,1,0,0,0,884,885,5,84,0,0,885,887,5,78,0,0,886,888,
        5,74,0,0,887,886,1,0,0,0,887,888,1,0,0,0,888,927,1,0,0,0,889,890,
        5,80,0,0,890,891,3,24,12,0,891,892,5,89,0,0,892,893,3,104,52,0,893,
        894,5,84,0,0,894,896,5,80,0,0,895,897,5,74,0,0,896,895,1,0,0,0,896,
        897,1,0,0,0,897,927,1,0,0,0,898,899,5,81,0,0,899,902,3,104,52,0,
        900,901,5,82,0,0,901,903,3,104,52,0,902,900,1,0,0,0,903,904,1,0,
        0,0,904,902,1,0,0,0,904,905,1,0,0,0,905,906,1,0,0,0,906,907,5,84,
        0,0,907,909,5,81,0,0,908,910,5,74,0,0,909,908,1,0,0,0,909,910,1,
        0,0,0,910,927,1,0,0,0,911,917,5,83,0,0,912,918,3,110,55,0,913,914,
        5,11,0,0,914,915,3,110,55,0,915,916,5,12,0,0,916,918,1,0,0,0,917,
        912,1,0,0,0,917,913,1,0,0,0,918,919,1,0,0,0,919,920,5,89,0,0,920,
        921,3,104,52,0,921,922,5,84,0,0,922,924,5,83,0,0,923,925,5,74,0,
        0,924,923,1,0,0,0,924,925,1,0,0,0,925,927,1,0,0,0,926,850,1,0,0,
        0,926,862,1,0,0,0,926,866,1,0,0,0,926,889,1,0,0,0,926,898,1,0,0,
        0,926,911,1,0,0,0,927,107,1,0,0,0,928,929,5,90,0,0,929,930,3,110,
        55,0,930,109,1,0,0,0,931,933,3,112,56,0,932,934,7,9,0,0,933,932,
        1,0,0,0,933,934,1,0,0,0,934,936,1,0,0,0,935,931,1,0,0,0,936,937,
        1,0,0,0,937,935,1,0,0,0,937,938,1,0,0,0,938,111,1,0,0,0,939,942,
        5,101,0,0,940,941,7,10,0,0,941,943,3,24,12,0,942,940,1,0,0,0,942,
        943,1,0,0,0,943,113,1,0,0,0,944,945,5,101,0,0,945,954,5,11,0,0,946,
        951,3,112,56,0,947,948,5,2,0,0,948,950,3,112,56,0,949,947,1,0,0,
        0,950,953,1,0,0,0,951,949,1,0,0,0,951,952,1,0,0,0,952,955,1,0,0,
        0,953,951,1,0,0,0,954,946,1,0,0,0,954,955,1,0,0,0,955,956,1,0,0,
        0,956,957,5,12,0,0,957,115,1,0,0,0,958,960,5,91,0,0,959,961,5,25,
        0,0,960,959,1,0,0,0,960,961,1,0,0,0,961,117,1,0,0,0,962,963,7,11,
        0,0,963,119,1,0,0,0,964,966,5,11,0,0,965,967,3,26,13,0,966,965,1,
        0,0,0,966,967,1,0,0,0,967,968,1,0,0,0,968,979,5,12,0,0,969,975,3,
        122,61,0,970,971,5,92,0,0,971,972,5,101,0,0,972,974,3,122,61,0,973,
        970,1,0,0,0,974,977,1,0,0,0,975,973,1,0,0,0,975,976,1,0,0,0,976,
        979,1,0,0,0,977,975,1,0,0,0,978,964,1,0,0,0,978,969,1,0,0,0,979,
        121,1,0,0,0,980,982,3,38,19,0,981,980,1,0,0,0,982,985,1,0,0,0,983,
        981,1,0,0,0,983,984,1,0,0,0,984,986,1,0,0,0,985,983,1,0,0,0,986,
        987,5,93,0,0,987,988,3,24,12,0,988,123,1,0,0,0,989,990,7,12,0,0,
        990,1002,3,24,12,0,991,1002,7,13,0,0,992,993,5,99,0,0,993,1002,7,
        14,0,0,994,995,5,100,0,0,995,996,5,101,0,0,996,998,5,11,0,0,997,
        999,3,26,13,0,998,997,1,0,0,0,998,999,1,0,0,0,999,1000,1,0,0,0,1000,
        1002,5,12,0,0,1001,989,1,0,0,0,1001,991,1,0,0,0,1001,992,1,0,0,0,
        1001,994,1,0,0,0,1002,125,1,0,0,0,138,136,141,152,156,160,169,178,
        184,190,194,203,209,219,232,236,245,249,256,260,268,273,275,285,
        288,300,308,316,319,326,333,355,359,367,374,384,388,392,399,408,
        410,416,420,427,436,449,455,457,471,484,499,505,511,518,524,532,
        534,544,549,553,567,570,575,579,586,592,600,608,613,616,621,623,
        631,637,642,646,648,652,654,658,663,668,671,682,691,699,703,708,
        713,715,719,729,745,754,757,761,766,768,772,774,778,784,789,792,
        800,807,812,815,822,830,833,836,843,848,853,858,860,864,877,882,
        887,896,904,909,917,924,926,933,937,942,951,954,960,966,975,978,
        983,998,1001
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!TlaParser.__ATN) {
            TlaParser.__ATN = new antlr.ATNDeserializer().deserialize(TlaParser._serializedATN);
        }

        return TlaParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(TlaParser.literalNames, TlaParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return TlaParser.vocabulary;
    }

    private static readonly decisionsToDFA = TlaParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class ModuleTextContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public module(): ModuleContext {
        return this.getRuleContext(0, ModuleContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(TlaParser.EOF, 0)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_moduleText;
    }
}


export class ExpressionTextContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(TlaParser.EOF, 0)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_expressionText;
    }
}


export class ModuleContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public MODULE_START(): antlr.TerminalNode {
        return this.getToken(TlaParser.MODULE_START, 0)!;
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public RULE(): antlr.TerminalNode {
        return this.getToken(TlaParser.RULE, 0)!;
    }
    public MODULE_END(): antlr.TerminalNode {
        return this.getToken(TlaParser.MODULE_END, 0)!;
    }
    public extendsList(): ExtendsListContext | null {
        return this.getRuleContext(0, ExtendsListContext);
    }
    public unit(): UnitContext[];
    public unit(i: number): UnitContext | null;
    public unit(i?: number): UnitContext[] | UnitContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnitContext);
        }

        return this.getRuleContext(i, UnitContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_module;
    }
}


export class ExtendsListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_extendsList;
    }
}


export class UnitContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public definition(): DefinitionContext | null {
        return this.getRuleContext(0, DefinitionContext);
    }
    public instance(): InstanceContext | null {
        return this.getRuleContext(0, InstanceContext);
    }
    public recursive(): RecursiveContext | null {
        return this.getRuleContext(0, RecursiveContext);
    }
    public declared(): DeclaredContext[];
    public declared(i: number): DeclaredContext | null;
    public declared(i?: number): DeclaredContext[] | DeclaredContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclaredContext);
        }

        return this.getRuleContext(i, DeclaredContext);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public DEFINED_NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.DEFINED_NAME, 0);
    }
    public proof(): ProofContext | null {
        return this.getRuleContext(0, ProofContext);
    }
    public sequent(): SequentContext | null {
        return this.getRuleContext(0, SequentContext);
    }
    public facts(): FactsContext | null {
        return this.getRuleContext(0, FactsContext);
    }
    public module(): ModuleContext | null {
        return this.getRuleContext(0, ModuleContext);
    }
    public algorithm(): AlgorithmContext | null {
        return this.getRuleContext(0, AlgorithmContext);
    }
    public RULE(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.RULE, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_unit;
    }
}


export class DefinitionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public head(): HeadContext {
        return this.getRuleContext(0, HeadContext)!;
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public instance(): InstanceContext | null {
        return this.getRuleContext(0, InstanceContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_definition;
    }
}


export class HeadContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DEFINED_NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.DEFINED_NAME, 0);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public declared(): DeclaredContext[];
    public declared(i: number): DeclaredContext | null;
    public declared(i?: number): DeclaredContext[] | DeclaredContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclaredContext);
        }

        return this.getRuleContext(i, DeclaredContext);
    }
    public binders(): BindersContext | null {
        return this.getRuleContext(0, BindersContext);
    }
    public infix(): InfixContext | null {
        return this.getRuleContext(0, InfixContext);
    }
    public POSTFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.POSTFIX, 0);
    }
    public PREFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.PREFIX, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_head;
    }
}


export class DeclaredContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public infix(): InfixContext | null {
        return this.getRuleContext(0, InfixContext);
    }
    public POSTFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.POSTFIX, 0);
    }
    public PREFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.PREFIX, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_declared;
    }
}


export class RecursiveContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public declared(): DeclaredContext[];
    public declared(i: number): DeclaredContext | null;
    public declared(i?: number): DeclaredContext[] | DeclaredContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclaredContext);
        }

        return this.getRuleContext(i, DeclaredContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_recursive;
    }
}


export class DefinitionsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public definition(): DefinitionContext[];
    public definition(i: number): DefinitionContext | null;
    public definition(i?: number): DefinitionContext[] | DefinitionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DefinitionContext);
        }

        return this.getRuleContext(i, DefinitionContext);
    }
    public recursive(): RecursiveContext[];
    public recursive(i: number): RecursiveContext | null;
    public recursive(i?: number): RecursiveContext[] | RecursiveContext | null {
        if (i === undefined) {
            return this.getRuleContexts(RecursiveContext);
        }

        return this.getRuleContext(i, RecursiveContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_definitions;
    }
}


export class InstanceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public substitution(): SubstitutionContext[];
    public substitution(i: number): SubstitutionContext | null;
    public substitution(i?: number): SubstitutionContext[] | SubstitutionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SubstitutionContext);
        }

        return this.getRuleContext(i, SubstitutionContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_instance;
    }
}


export class SubstitutionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public OPERATOR_NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.OPERATOR_NAME, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_substitution;
    }
}


export class ExprContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public term(): TermContext[];
    public term(i: number): TermContext | null;
    public term(i?: number): TermContext[] | TermContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TermContext);
        }

        return this.getRuleContext(i, TermContext);
    }
    public connective(): ConnectiveContext[];
    public connective(i: number): ConnectiveContext | null;
    public connective(i?: number): ConnectiveContext[] | ConnectiveContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ConnectiveContext);
        }

        return this.getRuleContext(i, ConnectiveContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_expr;
    }
}


export class ExprsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext[];
    public expr(i: number): ExprContext | null;
    public expr(i?: number): ExprContext[] | ExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprContext);
        }

        return this.getRuleContext(i, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_exprs;
    }
}


export class ConnectiveContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public infix(): InfixContext | null {
        return this.getRuleContext(0, InfixContext);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_connective;
    }
}


export class InfixContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INFIX(): antlr.TerminalNode {
        return this.getToken(TlaParser.INFIX, 0)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_infix;
    }
}


export class TermContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public primary(): PrimaryContext {
        return this.getRuleContext(0, PrimaryContext)!;
    }
    public prefix(): PrefixContext[];
    public prefix(i: number): PrefixContext | null;
    public prefix(i?: number): PrefixContext[] | PrefixContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PrefixContext);
        }

        return this.getRuleContext(i, PrefixContext);
    }
    public suffix(): SuffixContext[];
    public suffix(i: number): SuffixContext | null;
    public suffix(i?: number): SuffixContext[] | SuffixContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SuffixContext);
        }

        return this.getRuleContext(i, SuffixContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_term;
    }
}


export class PrefixContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PREFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.PREFIX, 0);
    }
    public binders(): BindersContext | null {
        return this.getRuleContext(0, BindersContext);
    }
    public expr(): ExprContext[];
    public expr(i: number): ExprContext | null;
    public expr(i?: number): ExprContext[] | ExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprContext);
        }

        return this.getRuleContext(i, ExprContext);
    }
    public definitions(): DefinitionsContext | null {
        return this.getRuleContext(0, DefinitionsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_prefix;
    }
}


export class SuffixContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public POSTFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.POSTFIX, 0);
    }
    public selector(): SelectorContext | null {
        return this.getRuleContext(0, SelectorContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_suffix;
    }
}


export class SelectorContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_selector;
    }
}


export class BindersContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public binder(): BinderContext[];
    public binder(i: number): BinderContext | null;
    public binder(i?: number): BinderContext[] | BinderContext | null {
        if (i === undefined) {
            return this.getRuleContexts(BinderContext);
        }

        return this.getRuleContext(i, BinderContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_binders;
    }
}


export class BinderContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_binder;
    }
}


export class PrimaryContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NUMBER, 0);
    }
    public REAL(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.REAL, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.STRING, 0);
    }
    public reference(): ReferenceContext | null {
        return this.getRuleContext(0, ReferenceContext);
    }
    public enclosed(): EnclosedContext | null {
        return this.getRuleContext(0, EnclosedContext);
    }
    public subscript(): SubscriptContext | null {
        return this.getRuleContext(0, SubscriptContext);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_primary;
    }
}


export class ReferenceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public segment(): SegmentContext[];
    public segment(i: number): SegmentContext | null;
    public segment(i?: number): SegmentContext[] | SegmentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SegmentContext);
        }

        return this.getRuleContext(i, SegmentContext);
    }
    public position(): PositionContext[];
    public position(i: number): PositionContext | null;
    public position(i?: number): PositionContext[] | PositionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PositionContext);
        }

        return this.getRuleContext(i, PositionContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_reference;
    }
}


export class SegmentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public OPERATOR_NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.OPERATOR_NAME, 0);
    }
    public argumentList(): ArgumentListContext[];
    public argumentList(i: number): ArgumentListContext | null;
    public argumentList(i?: number): ArgumentListContext[] | ArgumentListContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ArgumentListContext);
        }

        return this.getRuleContext(i, ArgumentListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_segment;
    }
}


export class PositionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NUMBER, 0);
    }
    public argumentList(): ArgumentListContext | null {
        return this.getRuleContext(0, ArgumentListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_position;
    }
}


export class ArgumentListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext {
        return this.getRuleContext(0, ExprsContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_argumentList;
    }
}


export class EnclosedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public braces(): BracesContext | null {
        return this.getRuleContext(0, BracesContext);
    }
    public brackets(): BracketsContext | null {
        return this.getRuleContext(0, BracketsContext);
    }
    public angles(): AnglesContext | null {
        return this.getRuleContext(0, AnglesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_enclosed;
    }
}


export class BracesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext[];
    public exprs(i: number): ExprsContext | null;
    public exprs(i?: number): ExprsContext[] | ExprsContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprsContext);
        }

        return this.getRuleContext(i, ExprsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_braces;
    }
}


export class BracketsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext {
        return this.getRuleContext(0, ExprsContext)!;
    }
    public expr(): ExprContext[];
    public expr(i: number): ExprContext | null;
    public expr(i?: number): ExprContext[] | ExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprContext);
        }

        return this.getRuleContext(i, ExprContext);
    }
    public update(): UpdateContext[];
    public update(i: number): UpdateContext | null;
    public update(i?: number): UpdateContext[] | UpdateContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UpdateContext);
        }

        return this.getRuleContext(i, UpdateContext);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_brackets;
    }
}


export class UpdateContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public selector(): SelectorContext[];
    public selector(i: number): SelectorContext | null;
    public selector(i?: number): SelectorContext[] | SelectorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SelectorContext);
        }

        return this.getRuleContext(i, SelectorContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_update;
    }
}


export class AnglesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_angles;
    }
}


export class SubscriptContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public reference(): ReferenceContext | null {
        return this.getRuleContext(0, ReferenceContext);
    }
    public enclosed(): EnclosedContext | null {
        return this.getRuleContext(0, EnclosedContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_subscript;
    }
}


export class ProofContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public facts(): FactsContext[];
    public facts(i: number): FactsContext | null;
    public facts(i?: number): FactsContext[] | FactsContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FactsContext);
        }

        return this.getRuleContext(i, FactsContext);
    }
    public step(): StepContext[];
    public step(i: number): StepContext | null;
    public step(i?: number): StepContext[] | StepContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StepContext);
        }

        return this.getRuleContext(i, StepContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_proof;
    }
}


export class StepContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STEP(): antlr.TerminalNode[];
    public STEP(i: number): antlr.TerminalNode | null;
    public STEP(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.STEP);
    	} else {
    		return this.getToken(TlaParser.STEP, i);
    	}
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public binders(): BindersContext | null {
        return this.getRuleContext(0, BindersContext);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public facts(): FactsContext | null {
        return this.getRuleContext(0, FactsContext);
    }
    public instance(): InstanceContext | null {
        return this.getRuleContext(0, InstanceContext);
    }
    public definitions(): DefinitionsContext[];
    public definitions(i: number): DefinitionsContext | null;
    public definitions(i?: number): DefinitionsContext[] | DefinitionsContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DefinitionsContext);
        }

        return this.getRuleContext(i, DefinitionsContext);
    }
    public STEP_CASE(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.STEP_CASE, 0);
    }
    public sequent(): SequentContext | null {
        return this.getRuleContext(0, SequentContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_step;
    }
}


export class FactsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public factList(): FactListContext[];
    public factList(i: number): FactListContext | null;
    public factList(i?: number): FactListContext[] | FactListContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FactListContext);
        }

        return this.getRuleContext(i, FactListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_facts;
    }
}


export class FactListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public fact(): FactContext[];
    public fact(i: number): FactContext | null;
    public fact(i?: number): FactContext[] | FactContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FactContext);
        }

        return this.getRuleContext(i, FactContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_factList;
    }
}


export class FactContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_fact;
    }
}


export class SequentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public hypothesis(): HypothesisContext[];
    public hypothesis(i: number): HypothesisContext | null;
    public hypothesis(i?: number): HypothesisContext[] | HypothesisContext | null {
        if (i === undefined) {
            return this.getRuleContexts(HypothesisContext);
        }

        return this.getRuleContext(i, HypothesisContext);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_sequent;
    }
}


export class HypothesisContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public sequent(): SequentContext | null {
        return this.getRuleContext(0, SequentContext);
    }
    public SEQUENT_LABEL(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.SEQUENT_LABEL, 0);
    }
    public declared(): DeclaredContext | null {
        return this.getRuleContext(0, DeclaredContext);
    }
    public level(): LevelContext | null {
        return this.getRuleContext(0, LevelContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_hypothesis;
    }
}


export class LevelContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_level;
    }
}


export class AlgorithmContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ALGORITHM_START(): antlr.TerminalNode {
        return this.getToken(TlaParser.ALGORITHM_START, 0)!;
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public ALGORITHM_END(): antlr.TerminalNode {
        return this.getToken(TlaParser.ALGORITHM_END, 0)!;
    }
    public cAlgorithm(): CAlgorithmContext | null {
        return this.getRuleContext(0, CAlgorithmContext);
    }
    public pAlgorithm(): PAlgorithmContext | null {
        return this.getRuleContext(0, PAlgorithmContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_algorithm;
    }
}


export class CAlgorithmContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public cBlock(): CBlockContext | null {
        return this.getRuleContext(0, CBlockContext);
    }
    public cProcess(): CProcessContext[];
    public cProcess(i: number): CProcessContext | null;
    public cProcess(i?: number): CProcessContext[] | CProcessContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CProcessContext);
        }

        return this.getRuleContext(i, CProcessContext);
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public cMacro(): CMacroContext[];
    public cMacro(i: number): CMacroContext | null;
    public cMacro(i?: number): CMacroContext[] | CMacroContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CMacroContext);
        }

        return this.getRuleContext(i, CMacroContext);
    }
    public cProcedure(): CProcedureContext[];
    public cProcedure(i: number): CProcedureContext | null;
    public cProcedure(i?: number): CProcedureContext[] | CProcedureContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CProcedureContext);
        }

        return this.getRuleContext(i, CProcedureContext);
    }
    public fairness(): FairnessContext[];
    public fairness(i: number): FairnessContext | null;
    public fairness(i?: number): FairnessContext[] | FairnessContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FairnessContext);
        }

        return this.getRuleContext(i, FairnessContext);
    }
    public definitions(): DefinitionsContext | null {
        return this.getRuleContext(0, DefinitionsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cAlgorithm;
    }
}


export class CMacroContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signature(): SignatureContext {
        return this.getRuleContext(0, SignatureContext)!;
    }
    public cBlock(): CBlockContext {
        return this.getRuleContext(0, CBlockContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cMacro;
    }
}


export class CProcedureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signature(): SignatureContext {
        return this.getRuleContext(0, SignatureContext)!;
    }
    public cBlock(): CBlockContext {
        return this.getRuleContext(0, CBlockContext)!;
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cProcedure;
    }
}


export class CProcessContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public variable(): VariableContext {
        return this.getRuleContext(0, VariableContext)!;
    }
    public cBlock(): CBlockContext {
        return this.getRuleContext(0, CBlockContext)!;
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cProcess;
    }
}


export class CBlockContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public cStatement(): CStatementContext[];
    public cStatement(i: number): CStatementContext | null;
    public cStatement(i?: number): CStatementContext[] | CStatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CStatementContext);
        }

        return this.getRuleContext(i, CStatementContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cBlock;
    }
}


export class CStatementContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public cStatement(): CStatementContext[];
    public cStatement(i: number): CStatementContext | null;
    public cStatement(i?: number): CStatementContext[] | CStatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CStatementContext);
        }

        return this.getRuleContext(i, CStatementContext);
    }
    public afterName(): AfterNameContext | null {
        return this.getRuleContext(0, AfterNameContext);
    }
    public mark(): MarkContext | null {
        return this.getRuleContext(0, MarkContext);
    }
    public command(): CommandContext | null {
        return this.getRuleContext(0, CommandContext);
    }
    public cBlock(): CBlockContext | null {
        return this.getRuleContext(0, CBlockContext);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public variableList(): VariableListContext | null {
        return this.getRuleContext(0, VariableListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cStatement;
    }
}


export class PAlgorithmContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pBlock(): PBlockContext | null {
        return this.getRuleContext(0, PBlockContext);
    }
    public pProcess(): PProcessContext[];
    public pProcess(i: number): PProcessContext | null;
    public pProcess(i?: number): PProcessContext[] | PProcessContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PProcessContext);
        }

        return this.getRuleContext(i, PProcessContext);
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public pMacro(): PMacroContext[];
    public pMacro(i: number): PMacroContext | null;
    public pMacro(i?: number): PMacroContext[] | PMacroContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PMacroContext);
        }

        return this.getRuleContext(i, PMacroContext);
    }
    public pProcedure(): PProcedureContext[];
    public pProcedure(i: number): PProcedureContext | null;
    public pProcedure(i?: number): PProcedureContext[] | PProcedureContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PProcedureContext);
        }

        return this.getRuleContext(i, PProcedureContext);
    }
    public fairness(): FairnessContext[];
    public fairness(i: number): FairnessContext | null;
    public fairness(i?: number): FairnessContext[] | FairnessContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FairnessContext);
        }

        return this.getRuleContext(i, FairnessContext);
    }
    public definitions(): DefinitionsContext | null {
        return this.getRuleContext(0, DefinitionsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pAlgorithm;
    }
}


export class PMacroContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signature(): SignatureContext {
        return this.getRuleContext(0, SignatureContext)!;
    }
    public pBlock(): PBlockContext {
        return this.getRuleContext(0, PBlockContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pMacro;
    }
}


export class PProcedureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signature(): SignatureContext {
        return this.getRuleContext(0, SignatureContext)!;
    }
    public pBlock(): PBlockContext {
        return this.getRuleContext(0, PBlockContext)!;
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pProcedure;
    }
}


export class PProcessContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pBlock(): PBlockContext {
        return this.getRuleContext(0, PBlockContext)!;
    }
    public variable(): VariableContext | null {
        return this.getRuleContext(0, VariableContext);
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pProcess;
    }
}


export class PBlockContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pStatement(): PStatementContext[];
    public pStatement(i: number): PStatementContext | null;
    public pStatement(i?: number): PStatementContext[] | PStatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PStatementContext);
        }

        return this.getRuleContext(i, PStatementContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pBlock;
    }
}


export class PStatementContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public pStatement(): PStatementContext | null {
        return this.getRuleContext(0, PStatementContext);
    }
    public afterName(): AfterNameContext | null {
        return this.getRuleContext(0, AfterNameContext);
    }
    public mark(): MarkContext | null {
        return this.getRuleContext(0, MarkContext);
    }
    public command(): CommandContext | null {
        return this.getRuleContext(0, CommandContext);
    }
    public expr(): ExprContext[];
    public expr(i: number): ExprContext | null;
    public expr(i?: number): ExprContext[] | ExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprContext);
        }

        return this.getRuleContext(i, ExprContext);
    }
    public pBlock(): PBlockContext[];
    public pBlock(i: number): PBlockContext | null;
    public pBlock(i?: number): PBlockContext[] | PBlockContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PBlockContext);
        }

        return this.getRuleContext(i, PBlockContext);
    }
    public variableList(): VariableListContext | null {
        return this.getRuleContext(0, VariableListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pStatement;
    }
}


export class VariablesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public variableList(): VariableListContext {
        return this.getRuleContext(0, VariableListContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_variables;
    }
}


export class VariableListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public variable(): VariableContext[];
    public variable(i: number): VariableContext | null;
    public variable(i?: number): VariableContext[] | VariableContext | null {
        if (i === undefined) {
            return this.getRuleContexts(VariableContext);
        }

        return this.getRuleContext(i, VariableContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_variableList;
    }
}


export class VariableContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_variable;
    }
}


export class SignatureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public variable(): VariableContext[];
    public variable(i: number): VariableContext | null;
    public variable(i?: number): VariableContext[] | VariableContext | null {
        if (i === undefined) {
            return this.getRuleContexts(VariableContext);
        }

        return this.getRuleContext(i, VariableContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_signature;
    }
}


export class FairnessContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_fairness;
    }
}


export class MarkContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_mark;
    }
}


export class AfterNameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public assigned(): AssignedContext[];
    public assigned(i: number): AssignedContext | null;
    public assigned(i?: number): AssignedContext[] | AssignedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AssignedContext);
        }

        return this.getRuleContext(i, AssignedContext);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_afterName;
    }
}


export class AssignedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public selector(): SelectorContext[];
    public selector(i: number): SelectorContext | null;
    public selector(i?: number): SelectorContext[] | SelectorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SelectorContext);
        }

        return this.getRuleContext(i, SelectorContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_assigned;
    }
}


export class CommandContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.STRING, 0);
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_command;
    }
}
