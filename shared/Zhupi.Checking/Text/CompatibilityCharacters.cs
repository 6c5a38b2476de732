namespace Zhupi.Checking.Text;

/// <summary>Radicals and compatibility ideographs, which look like ordinary characters and which PDFs give in their place.</summary>
internal static class CompatibilityCharacters
{
    private const char None = '_';

    // Each block in the order of its code points, from Unicode's decompositions and EquivalentUnifiedIdeograph.txt.
    // The radicals "door" and "blue" lead to 户 and 青, which every region accepts, and not to Unicode's 戶 and 靑.
    private const string RadicalsSupplement =
        "_厂乛乚乙亻冂_刀刂卜㔾小小兀尣尢_巳幺彑_忄心扌攵_旡日月歺母民氵氺灬爫爫丬牛犭王_目示礻_糹纟罓罒㓁冗_羊__耂肀聿"
        + "肉_艹艹艹虎衤覀西见角_讠贝_车辶辶辶邑钅長镸长门_阝雨青韦页风飞食_飠饣_马骨鬼鱼鸟卤麦黄黾斉齐歯齿竜龙龜亀龟";

    private const string KangxiRadicals =
        "一丨丶丿乙亅二亠人儿入八冂冖冫几凵刀力勹匕匚匸十卜卩厂厶又口囗土士夂夊夕大女子宀寸小尢尸屮山巛工己巾干幺广廴廾弋弓彐彡彳"
        + "心戈户手支攴文斗斤方无日曰月木欠止歹殳毋比毛氏气水火爪父爻爿片牙牛犬玄玉瓜瓦甘生用田疋疒癶白皮皿目矛矢石示禸禾穴立竹米糸"
        + "缶网羊羽老而耒耳聿肉臣自至臼舌舛舟艮色艸虍虫血行衣襾見角言谷豆豕豸貝赤走足身車辛辰辵邑酉釆里金長門阜隶隹雨青非面革韋韭音"
        + "頁風飛食首香馬骨高髟鬥鬯鬲鬼魚鳥鹵鹿麥麻黃黍黑黹黽鼎鼓鼠鼻齊齒龍龜龠";

    private const string Ideographs =
        "豈更車賈滑串句龜龜契金喇奈懶癩羅蘿螺裸邏樂洛烙珞落酪駱亂卵欄爛蘭鸞嵐濫藍襤拉臘蠟廊朗浪狼郎來冷勞擄櫓爐盧老蘆虜路露魯鷺碌"
        + "祿綠菉錄鹿論壟弄籠聾牢磊賂雷壘屢樓淚漏累縷陋勒肋凜凌稜綾菱陵讀拏樂諾丹寧怒率異北磻便復不泌數索參塞省葉說殺辰沈拾若掠略亮"
        + "兩凉梁糧良諒量勵呂女廬旅濾礪閭驪麗黎力曆歷轢年憐戀撚漣煉璉秊練聯輦蓮連鍊列劣咽烈裂說廉念捻殮簾獵令囹寧嶺怜玲瑩羚聆鈴零靈"
        + "領例禮醴隸惡了僚寮尿料樂燎療蓼遼龍暈阮劉杻柳流溜琉留硫紐類六戮陸倫崙淪輪律慄栗率隆利吏履易李梨泥理痢罹裏裡里離匿溺吝燐璘"
        + "藺隣鱗麟林淋臨立笠粒狀炙識什茶刺切度拓糖宅洞暴輻行降見廓兀嗀__塚_晴__凞猪益礼神祥福靖精羽_蘒_諸__逸都___飯飼"
        + "館鶴郞隷侮僧免勉勤卑喝嘆器塀墨層屮悔慨憎懲敏既暑梅海渚漢煮爫琢碑社祉祈祐祖祝禍禎穀突節練縉繁署者臭艹艹著褐視謁謹賓贈辶逸"
        + "難響頻恵_舘__並况全侀充冀勇勺喝啕喙嗢塚墳奄奔婢嬨廒廙彩徭惘慎愈憎慠懲戴揄搜摒敖晴朗望杖歹殺流滛滋漢瀞煮瞧爵犯猪瑱甆画"
        + "瘝瘟益盛直睊着磌窱節类絛練缾者荒華蝹襁覆視調諸請謁諾諭謹變贈輸遲醙鉶陼難靖韛響頋頻鬒龜___㮝䀘䀹___齃龎";

    private const string IdeographsSupplement =
        "丽丸乁_你侮侻倂偺備僧像㒞_免兔兤具_㒹內再_冗冤仌冬况_凵刃㓟刻剆割剷㔕勇勉勤勺包匆北卉卑博即卽卿卿卿_灰及叟_叫叱吆"
        + "咞吸呈周咢哶唐啓啣善善喙喫喳嗂圖嘆圗噑噴切壮城埴堍型堲報墬_売壷夆多夢奢__姬娛娧姘婦㛮㛼嬈嬾嬾_寃寘寧寳_寿将当尢㞁屠"
        + "屮峀岍_嵃_嵮嵫嵼巡巢㠯巽帨帽幩㡢_㡼庰庳庶廊_廾__舁弢弢㣇__形彫㣣徚忍志忹悁㤺㤜悔_惇慈慌慎慌慺憎憲憤憯懞懲懶成戛"
        + "扝抱拔捐_挽拼捨掃揤_搢揅掩㨮摩摾撝摷㩬敏敬_旣書晉㬙暑㬈㫤冒冕最暜肭䏙朗望朡杞杓_㭉柺枅桒梅_梎栟椔㮝楂榣槪檨_櫛㰘次"
        + "_歔㱎歲殟殺殻___汎_沿泍汧洖派海流浩浸涅_洴港湮㴳滋滇_淹潮__濆瀹瀞瀛㶖灊災灷炭_煅_熜_爨爵牐_犀犕__獺王㺬玥"
        + "㺸㺸瑇瑜瑱璅瓊㼛甤_甾_異_瘐___㿼䀈直____眞真真睊䀹瞋䁆䂖_硎碌磌䃣_祖__福秫䄯穀穊穏___竮䈂_篆築䈧_糒䊠"
        + "糨糣紀_絣䌁緇縂繅䌴__䍙_罺_羕翺者__聠_聰_䏕育脃䐋脾媵____舁舄辞䑫芑芋芝劳花芳芽苦_若茝荣莭茣莽菧著荓菊菌菜"
        + "___䔫蓱蓳蔖_蕤_䕝䕡__䕫虐虜虧虩蚩蚈蜎蛢蝹蜨蝫螆䗗蟡蠁䗹衠衣_裗裞䘵裺㒻__䚾䛇誠諭變豕_貫賁贛起__跋趼跰_軔輸"
        + "__邔郱鄑_鄛鈸鋗鋘鉼鏹鐕_開䦕閷_䧦雃嶲霣__䩮䩶韠_䪲_頋頋頩_飢䬳餩馧駂駾䯎_鬒鱀鳽䳎䳭鵧_䳸___麻䵖黹黾鼅鼏鼖"
        + "鼻_";

    /// <summary>The ordinary character that a code point stands for; null if it stands for none in the basic plane.</summary>
    public static char? Unify(int codePoint) => codePoint switch
    {
        >= 0x2F800 => Find(IdeographsSupplement, codePoint - 0x2F800),
        >= 0xF900 => Find(Ideographs, codePoint - 0xF900),
        >= 0x2F00 => Find(KangxiRadicals, codePoint - 0x2F00),
        >= 0x2E80 => Find(RadicalsSupplement, codePoint - 0x2E80),
        _ => null,
    };

    private static char? Find(string block, int index) => index < block.Length && block[index] != None ? block[index] : null;
}
