
import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class ConfigParser extends antlr.Parser {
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
    public static readonly NAME = 21;
    public static readonly NUMBER = 22;
    public static readonly STRING = 23;
    public static readonly RULE_config = 0;
    public static readonly RULE_section = 1;
    public static readonly RULE_setting = 2;
    public static readonly RULE_scope = 3;
    public static readonly RULE_value = 4;

    public static readonly literalNames = [
        null, "'CONSTANT'", "'SPECIFICATION'", "'INIT'", "'NEXT'", "'SYMMETRY'", 
        "'VIEW'", "'ALIAS'", "'CHECK_DEADLOCK'", "'INVARIANT'", "'PROPERTY'", 
        "'CONSTRAINT'", "'ACTION_CONSTRAINT'", "'POSTCONDITION'", "'='", 
        "'<-'", "'['", "']'", "'{'", "','", "'}'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, "NAME", 
        "NUMBER", "STRING"
    ];
    public static readonly ruleNames = [
        "config", "section", "setting", "scope", "value",
    ];

    public get grammarFileName(): string { return "Config.g4"; }
    public get literalNames(): (string | null)[] { return ConfigParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return ConfigParser.symbolicNames; }
    public get ruleNames(): string[] { return ConfigParser.ruleNames; }
    public get serializedATN(): number[] { return ConfigParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
    }
    public config(): ConfigContext {
        let localContext = new ConfigContext(this.context, this.state);
        this.enterRule(localContext, 0, ConfigParser.RULE_config);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 13;
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 16382) !== 0)) {
                {
                {
                this.state = 10;
                this.section();
                }
                }
                this.state = 15;
                _la = this.tokenStream.LA(1);
            }
            this.state = 16;
            this.match(ConfigParser.EOF);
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
    public section(): SectionContext {
        let localContext = new SectionContext(this.context, this.state);
        this.enterRule(localContext, 2, ConfigParser.RULE_section);
        let _la: number;
        try {
            this.state = 34;
            switch (this.tokenStream.LA(1)) {
            case ConfigParser.T__0:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 18;
                this.match(ConfigParser.T__0);
                this.state = 22;
                _la = this.tokenStream.LA(1);
                while (_la === 21) {
                    {
                    {
                    this.state = 19;
                    this.setting();
                    }
                    }
                    this.state = 24;
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case ConfigParser.T__1:
            case ConfigParser.T__2:
            case ConfigParser.T__3:
            case ConfigParser.T__4:
            case ConfigParser.T__5:
            case ConfigParser.T__6:
            case ConfigParser.T__7:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 25;
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 508) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 26;
                this.match(ConfigParser.NAME);
                }
                break;
            case ConfigParser.T__8:
            case ConfigParser.T__9:
            case ConfigParser.T__10:
            case ConfigParser.T__11:
            case ConfigParser.T__12:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 27;
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 15872) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 31;
                _la = this.tokenStream.LA(1);
                while (_la === 21) {
                    {
                    {
                    this.state = 28;
                    this.match(ConfigParser.NAME);
                    }
                    }
                    this.state = 33;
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
    public setting(): SettingContext {
        let localContext = new SettingContext(this.context, this.state);
        this.enterRule(localContext, 4, ConfigParser.RULE_setting);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 36;
            this.match(ConfigParser.NAME);
            this.state = 47;
            switch (this.tokenStream.LA(1)) {
            case ConfigParser.T__13:
                {
                this.state = 37;
                this.match(ConfigParser.T__13);
                this.state = 39;
                _la = this.tokenStream.LA(1);
                if (_la === 16) {
                    {
                    this.state = 38;
                    this.scope();
                    }
                }

                this.state = 41;
                this.value();
                }
                break;
            case ConfigParser.T__14:
                {
                this.state = 42;
                this.match(ConfigParser.T__14);
                this.state = 44;
                _la = this.tokenStream.LA(1);
                if (_la === 16) {
                    {
                    this.state = 43;
                    this.scope();
                    }
                }

                this.state = 46;
                this.match(ConfigParser.NAME);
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
    public scope(): ScopeContext {
        let localContext = new ScopeContext(this.context, this.state);
        this.enterRule(localContext, 6, ConfigParser.RULE_scope);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 49;
            this.match(ConfigParser.T__15);
            this.state = 50;
            this.match(ConfigParser.NAME);
            this.state = 51;
            this.match(ConfigParser.T__16);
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
    public value(): ValueContext {
        let localContext = new ValueContext(this.context, this.state);
        this.enterRule(localContext, 8, ConfigParser.RULE_value);
        let _la: number;
        try {
            this.state = 68;
            switch (this.tokenStream.LA(1)) {
            case ConfigParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 53;
                this.match(ConfigParser.NAME);
                }
                break;
            case ConfigParser.NUMBER:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 54;
                this.match(ConfigParser.NUMBER);
                }
                break;
            case ConfigParser.STRING:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 55;
                this.match(ConfigParser.STRING);
                }
                break;
            case ConfigParser.T__17:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 56;
                this.match(ConfigParser.T__17);
                this.state = 65;
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 14942208) !== 0)) {
                    {
                    this.state = 57;
                    this.value();
                    this.state = 62;
                    _la = this.tokenStream.LA(1);
                    while (_la === 19) {
                        {
                        {
                        this.state = 58;
                        this.match(ConfigParser.T__18);
                        this.state = 59;
                        this.value();
                        }
                        }
                        this.state = 64;
                        _la = this.tokenStream.LA(1);
                    }
                    }
                }

                this.state = 67;
                this.match(ConfigParser.T__19);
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
        4,1,23,71,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,1,0,5,0,12,8,0,
        10,0,12,0,15,9,0,1,0,1,0,1,1,1,1,5,1,21,8,1,10,1,12,1,24,9,1,1,1,
        1,1,1,1,1,1,5,1,30,8,1,10,1,12,1,33,9,1,3,1,35,8,1,1,2,1,2,1,2,3,
        2,40,8,2,1,2,1,2,1,2,3,2,45,8,2,1,2,3,2,48,8,2,1,3,1,3,1,3,1,3,1,
        4,1,4,1,4,1,4,1,4,1,4,1,4,5,4,61,8,4,10,4,12,4,64,9,4,3,4,66,8,4,
        1,4,3,4,69,8,4,1,4,0,0,5,0,2,4,6,8,0,2,1,0,2,8,1,0,9,13,78,0,13,
        1,0,0,0,2,34,1,0,0,0,4,36,1,0,0,0,6,49,1,0,0,0,8,68,1,0,0,0,10,12,
        3,2,1,0,11,10,1,0,0,0,12,15,1,0,0,0,13,11,1,0,0,0,13,14,1,0,0,0,
        14,16,1,0,0,0,15,13,1,0,0,0,16,17,5,0,0,1,17,1,1,0,0,0,18,22,5,1,
        0,0,19,21,3,4,2,0,20,19,1,0,0,0,21,24,1,0,0,0,22,20,1,0,0,0,22,23,
        1,0,0,0,23,35,1,0,0,0,24,22,1,0,0,0,25,26,7,0,0,0,26,35,5,21,0,0,
        27,31,7,1,0,0,28,30,5,21,0,0,29,28,1,0,0,0,30,33,1,0,0,0,31,29,1,
        0,0,0,31,32,1,0,0,0,32,35,1,0,0,0,33,31,1,0,0,0,34,18,1,0,0,0,34,
        25,1,0,0,0,34,27,1,0,0,0,35,3,1,0,0,0,36,47,5,21,0,0,37,39,5,14,
        0,0,38,40,3,6,3,0,39,38,1,0,0,0,39,40,1,0,0,0,40,41,1,0,0,0,41,48,
        3,8,4,0,42,44,5,15,0,0,43,45,3,6,3,0,44,43,1,0,0,0,44,45,1,0,0,0,
        45,46,1,0,0,0,46,48,5,21,0,0,47,37,1,0,0,0,47,42,1,0,0,0,48,5,1,
        0,0,0,49,50,5,16,0,0,50,51,5,21,0,0,51,52,5,17,0,0,52,7,1,0,0,0,
        53,69,5,21,0,0,54,69,5,22,0,0,55,69,5,23,0,0,56,65,5,18,0,0,57,62,
        3,8,4,0,58,59,5,19,0,0,59,61,3,8,4,0,60,58,1,0,0,0,61,64,1,0,0,0,
        62,60,1,0,0,0,62,63,1,0,0,0,63,66,1,0,0,0,64,62,1,0,0,0,65,57,1,
        0,0,0,65,66,1,0,0,0,66,67,1,0,0,0,67,69,5,20,0,0,68,53,1,0,0,0,68,
        54,1,0,0,0,68,55,1,0,0,0,68,56,1,0,0,0,69,9,1,0,0,0,10,13,22,31,
        34,39,44,47,62,65,68
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!ConfigParser.__ATN) {
            ConfigParser.__ATN = new antlr.ATNDeserializer().deserialize(ConfigParser._serializedATN);
        }

        return ConfigParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(ConfigParser.literalNames, ConfigParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return ConfigParser.vocabulary;
    }

}

export class ConfigContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(ConfigParser.EOF, 0)!;
    }
    public section(): SectionContext[];
    public section(i: number): SectionContext | null;
    public section(i?: number): SectionContext[] | SectionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SectionContext);
        }

        return this.getRuleContext(i, SectionContext);
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_config;
    }
}


export class SectionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public setting(): SettingContext[];
    public setting(i: number): SettingContext | null;
    public setting(i?: number): SettingContext[] | SettingContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SettingContext);
        }

        return this.getRuleContext(i, SettingContext);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(ConfigParser.NAME);
    	} else {
    		return this.getToken(ConfigParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_section;
    }
}


export class SettingContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(ConfigParser.NAME);
    	} else {
    		return this.getToken(ConfigParser.NAME, i);
    	}
    }
    public value(): ValueContext | null {
        return this.getRuleContext(0, ValueContext);
    }
    public scope(): ScopeContext | null {
        return this.getRuleContext(0, ScopeContext);
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_setting;
    }
}


export class ScopeContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(ConfigParser.NAME, 0)!;
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_scope;
    }
}


export class ValueContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(ConfigParser.NAME, 0);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(ConfigParser.NUMBER, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(ConfigParser.STRING, 0);
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_value;
    }
}
